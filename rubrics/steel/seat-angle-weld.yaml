title: Швы опорного столика || Welds of a seat angle
topic: girder-joints
sources: [prasol-2019/4.46]
skill: weld-groups
steps:
  - let: process
    formula: "'manual'"
  - section: Усилия || Forces
  - use: secondary-span
    omit: [M]
    names: {Q: F}
    change: {Q: {symbol: F, label: Опорное давление || Reaction of the beam}}
  - quantity: M
    label: Момент, действующий на швы || Moment on the welds
    unit: kN*cm
    formula: F * e
    mistakes:
      - id: whole-leg
        formula: F * seat.b
        message: Плечо отсчитывают до линии действия силы, а не до края полки. || The arm runs to the force's line, not to the end of the leg.

  - section: Швы || The welds
  - quantity: l_w
    label: Расчётная длина одного шва || Effective length of one weld
    unit: cm
    formula: seat.b - 10 mm
    mistakes:
      - id: full-length
        formula: seat.b
        message: Концы шва в расчётную длину не входят. || The weld's ends are not part of its effective length.
      - id: both-ends-twice
        since: 2
        formula: seat.b - 20 mm
        message: На непровар вычитают 10 мм на весь шов. || The allowance of 10 mm is for the whole weld.
  - use: weld-factors
    with: {consumable: "'E50'"}
    omit: [beta_z, R_wf]
  - use: weld-leg
    with: {k_f_req: 0 mm, t_1: seat.t, t_2: seat.t}
    omit: [k_f_max, k_f]
  - use: weld-group
    with: {beta_w: beta_f, R_w: R_wf, t_min: seat.t, welds: 2}
  - quantity: k_f_req
    label: Катет, при котором напряжение равно расчётному сопротивлению || Leg at which the stress equals the design strength
    unit: mm
    formula: k_f * u_weld
    hint: Напряжение в шве обратно пропорционально катету. || The stress in a weld is inversely proportional to its leg.
