like: bar
given:
  sigma_adm: {like: buckling/sigma_adm, default: "match(material, 'St3', 160 MPa, 'pine', 10 MPa, 120 MPa)"}
  sigma_y: {label: Предел текучести || Yield stress, symbol: '\sigma_т || \sigma_y', when: material == 'St3', unit: MPa, default: 240}
  ends_x: {like: buckling/ends, label: Закрепление при изгибе относительно оси $x$ || End conditions for bending about $x$}
  ends_y: {like: buckling/ends, label: Закрепление при изгибе относительно оси $y$ || End conditions for bending about $y$}
  l: {label: Длина стойки || Length of the column, unit: m, from: 1.2, to: 8, step: 0.1}
  d_0: {label: Диаметр сквозного отверстия || Diameter of the through hole, unit: cm, from: 1.6, to: "if(material == 'pine', 2.6 cm, 5 cm)", step: 0.2}
  F: {label: Сжимающая сила || Compressive force, unit: kN, from: 0.15 * sigma_adm * area, to: 1.1 * sigma_adm * area, step: 5}
  n_adm:
    label: Требуемый запас устойчивости || Required safety factor against buckling
    symbol: '[n_у] || [n_{st}]'
    from: match(material, 'St3', 1.8, 'pine', 2.8, 5)
    to: match(material, 'St3', 3, 'pine', 3.2, 5.5)
    step: 0.1

well_posed:
  - ends_x != ends_y
  - between(lambda, 25, 180)
  # Here the line for St3 runs above the yield stress, and the manuals differ on where it starts.
  - material != 'St3' or not between(lambda, 39, 63)
  # A larger hole would have to be allowed for in the stability check too.
  - A_net >= 0.8 * A
  - between(n_st / n_adm, 0.65, 1.7)
