like: bar
given:
  shape: {one_of: [rectangle, box, box, i-beam, channel]}
  E: {hidden: true}
  sigma_t_adm:
    label: Допускаемое напряжение на растяжение || Allowable tensile stress
    symbol: '[\sigma]_р || [\sigma]_t'
    unit: MPa
    default: match(material, 'St3', 160 MPa, 'pine', 8 MPa, 40 MPa)
  sigma_c_adm:
    label: Допускаемое напряжение на сжатие || Allowable compressive stress
    symbol: '[\sigma]_с || [\sigma]_c'
    unit: MPa
    default: match(material, 'St3', 160 MPa, 'pine', 10 MPa, 100 MPa)
  scheme:
    label: Нагрузка || Loading
    options:
      eccentric: внецентренная продольная сила || an eccentric axial force
      lateral: центральная сила и поперечные нагрузки в двух плоскостях || a central force and lateral loads in two planes
      eccentric-force: внецентренная и поперечная силы || an eccentric force and a lateral force
      eccentric-uniform: внецентренная сила и равномерная нагрузка || an eccentric force and a uniform load
  action:
    label: Продольная сила || The axial force
    options: {compression: сжимает || compresses, tension: растягивает || pulls}
    one_of: [compression, compression, tension]
  l: {label: Высота стойки || Height of the post, unit: m, from: 0.6, to: 1.4, step: 0.1}

  scale: {hidden: true, unit: MPa, formula: "if(action == 'tension', sigma_t_adm, 0.9 * sigma_c_adm)"}
  share: {hidden: true, count: 2, one_of: [-0.5, -0.4, -0.3, -0.2, 0.2, 0.3, 0.4, 0.5]}
  P: {label: Модуль продольной силы || Magnitude of the axial force, unit: kN, from: 0.12 * scale * area, to: 0.5 * scale * area, step: 5}
  x_P:
    label: Абсцисса точки её приложения || Abscissa of its point
    when: scheme == 'eccentric' or scheme == 'eccentric-uniform'
    unit: cm
    signed: true
    formula: round_to(share[1] * scale * modulus_y / P, 0.1 cm)
  y_P:
    label: Ордината точки её приложения || Ordinate of its point
    when: scheme == 'eccentric' or scheme == 'eccentric-force'
    unit: cm
    signed: true
    formula: round_to(share[2] * scale * modulus_x / P, 0.5 cm)
  F_x:
    label: Проекция поперечной силы на ось $x$ || Lateral force along $x$
    when: scheme == 'lateral' or scheme == 'eccentric-force'
    unit: kN
    signed: true
    formula: round_to(share[1] * scale * modulus_y / l, 0.1 kN)
  q_y:
    label: Проекция равномерной нагрузки на ось $y$ || Uniform load along $y$
    when: scheme == 'lateral' or scheme == 'eccentric-uniform'
    unit: kN/m
    signed: true
    formula: round_to(2 * share[2] * scale * modulus_x / l^2, 0.5 [kN/m])

require:
  - rule: shape != 'circle' and shape != 'ring'
    message: В этой задаче у сечения есть углы. || In this task the section has corners.

well_posed:
  - abs(sigma_max) > 0.1 * abs(sigma_N) and abs(sigma_min) > 0.1 * abs(sigma_N)
  - if(scheme == 'eccentric' or scheme == 'eccentric-uniform', between(x_P, x_left, x_right), yes)
  - if(scheme == 'eccentric' or scheme == 'eccentric-force', abs(y_P) <= y_top, yes)
  # Under 7 % of Euler's force, so that the post's deflection may be neglected.
  - action == 'tension' or P < 0.07 * pi^2 * match(material, 'St3', 200 GPa, 'pine', 10 GPa, 100 GPa) * I_y / (2 * l)^2
