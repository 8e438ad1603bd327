title: Поясные высокопрочные болты и шов листа с уголками || Friction bolts and plate welds of a flange
topic: girder-joints
sources: [prasol-2019/4.24]
steps:
  - let: process
    formula: "'manual'"
  - use: section-g4
    omit: [S_x]
    change: {S_f: {also: [S_plate + 2 * A_angle * y_angle]}}
  - section: Болты || The bolts
  - use: bolt-flow
    with: {b_loc: cross_beam.b, e_bolt: angle.z0}
  - use: bolt-friction
  - use: bolt-pitch
    with: {N_b: Q_bh, shares: 2, t_out: angle.t}
  - section: Швы листа с уголками || Welds of the plate to the angles
  - use: steel-grade
    with: {t: t_f}
    omit: [R_y]
    of: поясной лист || flange plate
  - use: weld-consumable
    with: {low_alloy: yes}
  - use: weld-factors
  - use: weld-plane
  - use: shear-flow
    with: {S_f: S_plate, local: yes, b_loc: cross_beam.b}
    suffix: _w
    sub: w
    of: для швов || for the welds
  - use: flange-weld
    with: {flow: flow_w, T: T_w, V: V_w}
  - use: weld-leg
    with: {t_1: angle.t, t_2: t_f}
