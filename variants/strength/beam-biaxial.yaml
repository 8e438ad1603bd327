like: bar
given:
  shape: {one_of: [rectangle, box, i-beam, channel]}
  tube_metal: {one_of: [St3]}
  sigma_adm: {label: Допускаемое напряжение || Allowable stress, symbol: '[\sigma]', unit: MPa, default: "if(material == 'pine', 10 MPa, 160 MPa)"}
  scheme:
    label: Балка || Beam
    options: {cantilever: консоль || cantilever, simple: на двух опорах || simply supported}
  load_y:
    label: Вертикальная нагрузка || Vertical load
    options: {force: сила || a force, uniform: равномерная || uniform}
    one_of: [force, force, uniform]
  load_x:
    label: Горизонтальная нагрузка || Horizontal load
    options: {force: сила || a force, uniform: равномерная || uniform}
    one_of: [force, force, uniform]
  l:
    label: Длина балки || Length of the beam
    unit: m
    from: if(scheme == 'simple', 3 m, 1.2 m)
    to: if(scheme == 'simple', 6 m, 2.4 m)
    step: 0.2

  place: {hidden: true, count: 2, from: "if(scheme == 'simple', 0.2, 0.5)", to: "if(scheme == 'simple', 0.8, 1)", step: 0.1}
  a_y:
    label: От левого конца до вертикальной силы || From the left end to the vertical force
    when: load_y == 'force'
    unit: m
    formula: if(scheme == 'simple' and load_x == 'uniform', l / 2, round_to(place[1] * l, 0.1 m))
  a_x:
    label: От левого конца до горизонтальной силы || From the left end to the horizontal force
    when: load_x == 'force'
    unit: m
    formula: if(scheme == 'simple' and load_y == 'uniform', l / 2, round_to(place[2] * l, 0.1 m))

  share_y: {hidden: true, one_of: [-0.8, -0.7, -0.6, -0.5, -0.4, 0.5, 0.7]}
  share_x: {hidden: true, one_of: [-0.6, -0.5, -0.4, -0.3, 0.3, 0.4, 0.5, 0.6]}
  F_y:
    label: Проекция силы на ось $y$ || Force along $y$
    when: load_y == 'force'
    unit: kN
    signed: true
    formula: round_to(share_y * sigma_adm * modulus_x / if(scheme == 'simple', a_y * (1 - a_y / l), a_y), 0.1 kN)
  q_y:
    label: Проекция нагрузки на ось $y$ || Load along $y$
    when: load_y == 'uniform'
    unit: kN/m
    signed: true
    formula: round_to(share_y * sigma_adm * modulus_x / l^2 * if(scheme == 'simple', 8, 2), 0.1 [kN/m])
  F_x:
    label: Проекция силы на ось $x$ || Force along $x$
    when: load_x == 'force'
    unit: kN
    signed: true
    formula: round_to(share_x * sigma_adm * modulus_y / if(scheme == 'simple', a_x * (1 - a_x / l), a_x), 0.1 kN)
  q_x:
    label: Проекция нагрузки на ось $x$ || Load along $x$
    when: load_x == 'uniform'
    unit: kN/m
    signed: true
    formula: round_to(share_x * sigma_adm * modulus_y / l^2 * if(scheme == 'simple', 8, 2), 0.1 [kN/m])
  f_adm: {label: Допускаемый прогиб || Allowable deflection, symbol: '[f]', unit: mm, default: "round_to(l / if(scheme == 'simple', 250, 125), 1 mm)"}

require:
  - rule: shape != 'circle' and shape != 'ring'
    message: У круглого сечения косого изгиба не бывает. || A round section has no oblique bending.
  - rule: if(load_y == 'force', a_y <= l, yes) and if(load_x == 'force', a_x <= l, yes)
    message: Силы приложены в пределах балки. || The forces act within the beam.
  - rule: if(scheme == 'cantilever' or load_x == load_y, yes, load_y == 'force', 2 * a_y == l, 2 * a_x == l)
    message: Вместе с равномерной нагрузкой сила приложена в середине пролёта. || Beside a uniform load, the force acts at midspan.

well_posed:
  - if(two_sections, abs(a_x - a_y) >= 0.19 * l, yes)
  - min(abs(M_x), abs(M_y)) >= 0.4 [kN*m]
