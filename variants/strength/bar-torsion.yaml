given:
  n: {label: Число участков || Number of segments, one_of: [2, 3, 3]}
  shape:
    count: 3
    label: Сечение участка <j> || Section of segment <j>
    when: j <= n
    options:
      circle: круг || circle
      ring: кольцо || ring
      rectangle: прямоугольник || rectangle
      ellipse: эллипс || ellipse
      triangle: равносторонний треугольник || equilateral triangle
  l: {count: 3, label: Длина участка <j> || Length of segment <j>, symbol: l_<j>, when: j <= n, unit: m, from: 0.4, to: 1, step: 0.1}
  d:
    count: 3
    label: Диаметр на участке <j> || Diameter in segment <j>
    symbol: d_<j>
    when: j <= n and (shape[j] == 'circle' or shape[j] == 'ring')
    unit: mm
    from: 50
    to: 90
    step: 5
  d_in:
    count: 3
    label: Внутренний диаметр на участке <j> || Bore in segment <j>
    symbol: d_{0<j>}
    when: j <= n and shape[j] == 'ring'
    unit: mm
    from: 0.55 * d[j]
    to: 0.8 * d[j]
    step: 5
  b:
    count: 3
    label: Ширина сечения на участке <j> || Width in segment <j>
    symbol: b_<j>
    when: j <= n and (shape[j] == 'rectangle' or shape[j] == 'ellipse')
    unit: mm
    from: 36
    to: 56
    step: 4
  ratio: {count: 3, hidden: true, one_of: [1.5, 1.75, 2, 2.5]}
  h:
    count: 3
    label: Высота сечения на участке <j> || Depth in segment <j>
    symbol: h_<j>
    when: j <= n and (shape[j] == 'rectangle' or shape[j] == 'ellipse')
    unit: mm
    formula: ratio[j] * b[j]
  a: {count: 3, label: Сторона на участке <j> || Side in segment <j>, symbol: a_<j>, when: "j <= n and shape[j] == 'triangle'", unit: mm, from: 80, to: 120, step: 5}
  m: {count: 3, label: Момент в конце участка <j> || Couple at the end of segment <j>, symbol: m_<j>, when: j <= n, unit: kN*m, signed: true, from: -4, to: 4, step: 0.2}
  G: {label: Модуль сдвига || Shear modulus, unit: GPa, default: 80}
  tau_adm: {label: Допускаемое касательное напряжение || Allowable shear stress, symbol: '[\tau]', unit: MPa, one_of: [60, 70, 80, 90, 100]}
  theta_adm: {label: Допускаемый относительный угол закручивания || Allowable twist per unit length, symbol: '[\theta]', unit: deg/m, one_of: [1, 1.5, 2, 2.5]}

require:
  - {rule: n == 2 or n == 3, message: Участков два или три. || There are two or three segments.}
  - rule: all(match(shape[j], 'ring', d_in[j] < d[j], 'rectangle', b[j] <= h[j], 'ellipse', b[j] <= h[j], yes) for j in 1..3 if j <= n)
    message: Внутренний диаметр меньше наружного, а ширина не больше высоты. || The bore is less than the diameter, and the width is at most the depth.

well_posed:
  - all(abs(m[j]) >= 0.6 [kN*m] and tau[j] >= 15 MPa for j in 1..3 if j <= n)
  - shape[1] != shape[2] and if(n == 3, shape[3] != shape[1] and shape[3] != shape[2], yes)
  - between(tau_max / tau_adm, 0.6, 1.3)
  - abs(phi_end) > 0.2 * max(abs(phi[j]) for j in 1..3 if j <= n)
