title: Шов поясного листа с уголками || Weld of a flange plate to its angles
topic: girder-joints
sources: [prasol-2019/4.25]
steps:
  - let: t_f
    formula: 2 * t
  - let: process
    formula: "'manual'"
  - let: cold
    formula: yes
  - section: Сечение || The section
  - use: girder-section-angles
    with: {h_w: 140 * t, t_w: t, b_f: 40 * t}
    omit: [S_f, S_x]
  - section: Материалы || Materials
  - use: steel-grade
    with: {t: t_f}
    omit: [R_y]
    of: поясной лист || flange plate
  - use: weld-consumable
    with: {low_alloy: grade == 'C345'}
  - use: weld-factors
  - use: weld-plane
  - section: Шов || The weld
  - use: shear-flow
    with: {S_f: S_plate}
  - use: flange-weld
  - use: weld-leg
    with: {t_1: angle.t, t_2: t_f}
