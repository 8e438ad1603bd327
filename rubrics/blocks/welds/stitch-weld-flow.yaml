# Section R1 on a simple span: the shear flow into one angle, and the section's elastic moment.
params: {beam: any, angle: any, Q: kN, R_y: MPa, gamma_c: 1}
steps:
  - section: Сечение || The section
  - use: beam-with-angles
  - use: elastic-moment
    with: {W_x: W_min}
  - section: Прерывистый шов || The stitch weld
  - use: steel-shear-strength
  - use: shear-flow
    with: {S_f: S_angle}
    of: для одного уголка || for one angle
  - quantity: N_w
    label: Сила, приходящаяся на один участок шва || Force on one stitch
    unit: kN
    formula: T * beam.h
    skill: girder-joints
    hint: Участок шва собирает сдвигающую силу со всего шага. || A stitch collects the shear flow over the whole pitch.
    mistakes:
      - id: half-pitch
        formula: T * beam.h / 2
        message: Усилие собирают со всего шага шпонок, а не с длины одной шпонки. || The flow is collected over the whole pitch, not over the length of a stitch.
  - quantity: t_weld
    label: Расчётная толщина шва || Design thickness of the weld
    unit: mm
    formula: min(angle.t, beam.t)
    key: false
    skill: girder-joints
    mistakes:
      - id: web-for-flange
        since: 2
        formula: beam.s
        message: Уголок приварен к полке двутавра, а не к стенке. || The angle is welded to the I-beam's flange, not to its web.
