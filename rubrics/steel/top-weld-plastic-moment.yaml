title: Верхний поясной шов и пластический момент || Top flange weld and plastic moment
topic: girder-joints
sources: [prasol-2019/4.27]
steps:
  - let: h_w
    formula: 100 * t
  - let: t_w
    formula: t
  - let: t_f
    formula: 2 * t
  - section: Сечение || The section
  - use: girder-section-unsymmetric
    with: {b_top: 40 * t, b_bot: 20 * t}
    omit: [W_min, S_bot, S_x]
  - section: Швы верхнего пояса || Welds of the top flange
  - use: girder-flange-welds
    with: {S_f: S_top}
  - section: Шарнир пластичности || The plastic hinge
  - use: plastic-moment-unsymmetric
