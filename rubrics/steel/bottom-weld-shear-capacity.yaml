title: Нижний поясной шов и предельная поперечная сила || Bottom flange weld and shear capacity
topic: girder-joints
sources: [prasol-2019/4.28]
steps:
  - {let: h_w, formula: 100 * t}
  - let: t_w
    formula: t
  - let: t_f
    formula: 2 * t
  - section: Сечение || The section
  - use: girder-section-unsymmetric
    with: {b_top: 40 * t, b_bot: 20 * t}
    omit: [W_min, S_top]
    change: {S_x: {also: [S_bot + t_w * (y_c - t_f)^2 / 2, A_top * y_top + t_w * (h - y_c - t_f)^2 / 2]}}
  - section: Швы нижнего пояса || Welds of the bottom flange
  - use: girder-flange-welds
    with: {S_f: S_bot}
  - section: Предельная поперечная сила || Shear capacity
  - use: steel-shear-strength
  - use: shear-capacity
