given:
  layout:
    label: Шарнирная опора $O$ || The pin $O$
    options: {end: на левом конце бруса || at the left end of the beam, between: между стержнями || between the bars}
  side:
    label: Стержень <j> расположен || Bar <j> lies
    count: 2
    options: {above: над брусом || above the beam, below: под брусом || below the beam}
    one_of: [above, above, below]
  material:
    label: Материал стержня <j> || Material of bar <j>
    count: 2
    options: {steel: сталь || steel, copper: медь || copper}
    one_of: [steel, steel, "if(j == 2, 'copper', 'steel')"]
  a: {label: Расстояние от $O$ до стержня <j> || Distance from $O$ to bar <j>, unit: m, count: 2, from: "if(j == 1, 1 m, layout == 'end', a[1] + 1 m, 1.6 m)", to: "if(j == 1, 2 m, layout == 'end', a[1] + 2 m, 3 m)", step: 0.2}
  beta: {label: Угол между стержнем <j> и брусом || Angle between bar <j> and the beam, unit: deg, count: 2, one_of: [90, 90, 60, 45]}
  l: {label: Длина стержня <j> || Length of bar <j>, unit: m, count: 2, from: 1.2, to: 2.2, step: 0.2}
  A: {label: Площадь стержня <j> || Area of bar <j>, unit: cm^2, count: 2, from: 4, to: 16, step: 1}
  E: {label: Модуль упругости стержня <j> || Young's modulus of bar <j>, unit: MPa, count: 2, formula: "if(material[j] == 'steel', 200 GPa, 100 GPa)"}
  sigma_adm: {label: Допускаемое напряжение в стержне <j> || Allowable stress in bar <j>, symbol: '[\sigma]_<j>', unit: MPa, count: 2, formula: "if(material[j] == 'steel', 160 MPa, 80 MPa)"}
  F: {label: Сила || Force, unit: kN, from: 40, to: 160, step: 10}
  a_F: {label: Расстояние от $O$ до силы || Distance from $O$ to the force, unit: m, one_of: ["a[2] + 0.6 m", "a[2] + 1 m", "if(layout == 'end', a[1], 0 m) + 0.6 m"]}
  j_t: {label: "Стержень, у которого меняется температура || The bar whose temperature changes", one_of: [1, 2]}
  Delta_t: {label: Изменение температуры || Change of temperature, symbol: \Delta t, unit: K, signed: true, one_of: [-40, -30, -20, 20, 25, 30, 40, 50]}
  alpha: {label: Коэффициент линейного расширения этого стержня || That bar's coefficient of thermal expansion, unit: 1/K, formula: "if(material[j_t] == 'steel', 0.0000125 [1/K], 0.0000165 [1/K])"}
  j_m: {label: "Стержень, изготовленный неточно || The bar that was made inexactly", symbol: j_\delta, one_of: [1, 2]}
  delta: {label: Его избыток длины || Its excess length, unit: mm, signed: true, one_of: [-1, -0.8, -0.6, -0.5, -0.4, 0.4, 0.5, 0.6, 0.8, 1]}
require:
  - rule: (j_t == 1 or j_t == 2) and (j_m == 1 or j_m == 2) and max(beta[all]) <= 90 deg and (layout == 'between' or a[1] < a[2])
    message: Номер стержня — 1 или 2, угол — не больше 90°, и стержень 1 левее стержня 2. || A bar's number is 1 or 2, an angle is at most 90°, and bar 1 is to the left of bar 2.
well_posed:
  - abs(abs(N_1_t / N_1_m) - 1) > 0.1
  - all(between(abs(sigma[j]) / sigma_adm[j], 0.15, 1.4) for j in 1..2) and abs(abs(k) - 1) > 0.1
