given:
  scheme:
    label: Схема || Scheme
    options:
      tight: без зазора и нагрева || no gap and no heating
      gap: с зазором || with a gap
      heat: с нагревом || with heating
      both: с зазором и нагревом || with a gap and heating
  n: {label: Число участков || Number of segments, one_of: [3, 3, 4]}
  material:
    label: Материал участка <j> || Material of segment <j>
    count: 4
    when: j <= n
    options: {steel: сталь || steel, copper: медь || copper}
    one_of: [steel, steel, copper]
  l: {label: Длина участка <j> || Length of segment <j>, unit: m, count: 4, when: j <= n, from: 0.4, to: 1, step: 0.1}
  A: {label: Площадь участка <j> || Area of segment <j>, unit: cm^2, count: 4, when: j <= n, one_of: [8, 10, 12, 15, 16, 20]}
  F:
    label: Сила на правом конце участка <j>, вправо || Force at the right end of segment <j>, to the right
    unit: kN
    count: 3
    when: j < n
    signed: true
    one_of: [-200, -150, -120, -100, -80, -60, 80, 100, 120, 150, 180, 200]
  delta: {label: Зазор до нагружения || Gap before loading, unit: mm, when: scheme == 'gap' or scheme == 'both', one_of: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1]}
  Delta_T: {label: Нагрев всего стержня || Rise in temperature of the whole bar, symbol: \Delta t, unit: K, when: scheme == 'heat' or scheme == 'both', from: 15, to: 40, step: 5}
  E_s: {label: Модуль упругости стали || Young's modulus of steel, symbol: 'E_{\text{ст}} || E_s', unit: GPa, default: 200}
  E_c: {label: Модуль упругости меди || Young's modulus of copper, symbol: 'E_{\text{м}} || E_c', unit: GPa, when: "any(material[j] == 'copper' for j in 1..4 if j <= n)", default: 100}
  alpha_s:
    label: Коэффициент линейного расширения стали || Thermal expansion of steel
    symbol: \alpha_{\text{ст}} || \alpha_s
    unit: 1/K
    when: scheme == 'heat' or scheme == 'both'
    default: 0.0000125
  alpha_c:
    label: Коэффициент линейного расширения меди || Thermal expansion of copper
    symbol: \alpha_{\text{м}} || \alpha_c
    unit: 1/K
    when: (scheme == 'heat' or scheme == 'both') and any(material[j] == 'copper' for j in 1..4 if j <= n)
    default: 0.0000165
require:
  - rule: n == 3 or n == 4
    message: Участков три или четыре. || There are three or four segments.
well_posed:
  - max(A[all]) > min(A[all]) and any(material[j] == 'steel' for j in 1..4 if j <= n)
  - abs(Delta_F) > 0.1 mm and abs(Delta_free) > 0.5 * abs(Delta_F)
  - not has_gap or (Delta_free > 0.4 * delta and abs(Delta_free / delta - 1) > 0.25)
  - all(N[j] == 0 or abs(N[j]) >= 25 kN for j in 1..4 if j <= n)
  - all(abs(u[j]) > 0.05 mm and abs(Delta_l[j]) > 0.03 mm for j in 1..3 if j < n)
  - between(max(abs(sigma[j]) for j in 1..4 if j <= n), 50 MPa, 180 MPa)
