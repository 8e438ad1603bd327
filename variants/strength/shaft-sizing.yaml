given:
  driver: {label: Номер ведущего шкива || Number of the driving pulley, symbol: 'j_{\text{вед}} || j_{\text{in}}', one_of: [1, 2, 2, 3, 3, 4]}
  P: {label: "Мощность, снимаемая со шкива <j> || Power taken off pulley <j>", unit: kW, count: 4, when: j != driver, from: 8, to: 60, step: 2}
  n: {label: "Частота вращения, об/мин || Speed of rotation, rpm", one_of: [120, 150, 200, 250, 300, 400, 500, 600]}
  l: {label: Длина участка <j> || Length of segment <j>, unit: m, count: 3, from: 0.6, to: 1.6, step: 0.1}
  c: {label: Отношение внутреннего диаметра полого вала к наружному || Ratio of the hollow shaft's bore to its outer diameter, one_of: [0.6, 0.7, 0.75, 0.8]}
  tau_adm: {like: torsion/tau_adm}
  theta_adm: {label: Допускаемый относительный угол закручивания || Allowable twist per unit length, symbol: '[\theta]', unit: deg/m, one_of: [0.5, 0.75, 1, 1.25, 1.5]}
  G: {like: torsion/G}
require:
  - rule: any(driver == j for j in 1..4)
    message: Ведущий шкив — один из четырёх. || The driving pulley is one of the four.
  - rule: c < 1
    message: Внутренний диаметр меньше наружного. || The bore is less than the outer diameter.
well_posed:
  - between(d, 40 mm, 110 mm)
  - not any(between(s.size / max(d_tau, d_theta), 0.99, 1.01) or between(s.size / max(D_tau, D_theta), 0.99, 1.01) for s in normal_sizes)
  - min(abs(phi[j]) for j in 1..3) > 0.2 * max(abs(twist[j]) for j in 1..3)
