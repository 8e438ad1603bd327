given:
  fixed_end:
    label: Заделка || Fixed end
    options: {left: слева || on the left, right: справа || on the right}
  material:
    label: Материал || Material
    options: {steel: сталь || steel, iron: серый чугун || grey cast iron, aluminium: дюралюминий || duralumin}
  weighted:
    label: Распределённая нагрузка || Distributed load
    options: {none: нет || none, uniform: на одном участке || on one segment}
    one_of: [none, uniform, uniform]
  n: {label: Число участков || Number of segments, one_of: [3, 3, 4]}
  l: {label: Длина участка <j> || Length of segment <j>, unit: m, count: 4, when: j <= n, from: 0.6, to: 1.4, step: 0.1}
  k: {label: Площадь участка <j> в долях $A$ || Area of segment <j> as a multiple of $A$, count: 4, when: j <= n, one_of: [1, 1, 1.5, 2, 3]}
  F:
    label: Сила на дальнем от заделки конце участка <j>, вправо || Force at the end of segment <j> away from the wall, to the right
    unit: kN
    count: 4
    when: j <= n
    signed: true
    one_of: [-120, -100, -80, -70, -60, -50, -40, -30, 30, 40, 50, 60, 70, 80, 100, 120]
  j_p: {label: Участок с распределённой нагрузкой || The segment with the distributed load, when: weighted == 'uniform', from: 1, to: n, step: 1}
  p: {label: "Распределённая нагрузка, вправо || Distributed load, to the right", unit: kN/m, when: weighted == 'uniform', signed: true, one_of: [-80, -60, -50, -40, 40, 50, 60, 80]}
  E: {like: bending/E, formula: "match(material, 'steel', 200 GPa, 'iron', 120 GPa, 70 GPa)"}
  sigma_t: {like: axial/sigma_t, one_of: ["match(material, 'steel', 160 MPa, 'iron', 40 MPa, 100 MPa)"]}
  sigma_c: {like: axial/sigma_c, one_of: ["if(material == 'iron', 120 MPa, sigma_t)"]}
  u_adm: {label: Допускаемое перемещение || Allowable displacement, symbol: "[u]", unit: mm, one_of: [0.3, 0.5, 0.8, 1, 1.5]}
require:
  - rule: (n == 3 or n == 4) and (weighted == 'none' or any(j_p == j for j in 1..4 if j <= n))
    message: Участков три или четыре, и распределённая нагрузка лежит на одном из них. || There are three or four segments, and the distributed load lies on one of them.
well_posed:
  - min(k[all]) == 1 and max(k[all]) > 1
  - min(N_start[all], N_end[all]) < 0 and max(N_start[all], N_end[all]) > 0
  - all(min(abs(N_start[j]), abs(N_end[j])) >= 8 kN for j in 1..4 if j <= n)
  - between(u_max / u_adm, 0.4, 2) and abs(elongation) > 0.1 * u_max
