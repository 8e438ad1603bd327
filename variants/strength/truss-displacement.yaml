given:
  layout:
    label: Схема || Layout
    options:
      hanging: узел подвешен к потолку || the joint hangs from a ceiling
      standing: узел опирается на пол || the joint stands on a floor
      bracket: кронштейн на стене || a bracket on a wall
  material:
    label: Стержень <j> || Bar <j>
    count: 2
    options: {steel: "стальной, круглого сечения || steel, round", timber: "деревянный, квадратного сечения || timber, square"}
    one_of: [steel, "if(layout == 'standing' or layout == 'bracket' and j == 2, 'timber', 'steel')"]
  h: {label: Расстояние от узла до линии опор || Distance from the joint to the line of supports, unit: m, from: 1.2, to: 3, step: 0.2}
  alpha: {label: Угол стержня <j> с перпендикуляром к линии опор || Angle of bar <j> to the normal of the line of supports, unit: deg, count: 2, signed: true, one_of: [0, 20, 30, 30, 40, 45, 50, 60]}
  F: {label: Сила || Force, unit: kN, from: 40, to: 160, step: 10}
  gamma: {label: "Отклонение силы от вертикали, вправо || Angle of the force from the vertical, to the right", unit: deg, signed: true, one_of: [0, 0, 0, -30, 30, 45, 60, 90]}
  sigma_t: {like: axial/sigma_t, label: Допускаемое напряжение для стали при растяжении || Allowable tensile stress of the steel, when: "material[1] == 'steel' or material[2] == 'steel'"}
  sigma_c: {like: axial/sigma_c, label: Допускаемое напряжение для стали при сжатии || Allowable compressive stress of the steel, when: "material[1] == 'steel' or material[2] == 'steel'"}
  E: {like: bending/E, label: Модуль упругости стали || Young's modulus of the steel, when: "material[1] == 'steel' or material[2] == 'steel'"}
  sigma_w: {label: Допускаемое напряжение для дерева || Allowable stress of the timber, symbol: '[\sigma]_{\text{д}} || [\sigma]_w', unit: MPa, when: "material[1] == 'timber' or material[2] == 'timber'", one_of: [6, 8, 10]}
  E_w: {label: Модуль упругости дерева || Young's modulus of the timber, symbol: 'E_{\text{д}} || E_w', unit: MPa, when: "material[1] == 'timber' or material[2] == 'timber'", default: 10000}
  delta_adm: {label: Допускаемое перемещение узла || Allowable displacement of the joint, symbol: '[\delta]', unit: mm, one_of: [1.5, 2, 2.5, 3, 4, 5]}
require:
  - rule: min(alpha[all]) >= 0 and max(alpha[all]) < 90 deg and sum(alpha[all]) > 0
    message: Углы стержней — от 0 до 90°, и стержни не лежат на одной прямой. || The bars' angles lie from 0 to 90°, and the bars are not in one line.
well_posed:
  - sum(alpha[all]) >= 45 deg and alpha[1] != alpha[2]
  - all(between(abs(N[j]) / F, 0.25, 2) and (material[j] == 'steel' or N[j] < 0) for j in 1..2)
  - min(abs(u), abs(v)) > 0.1 * delta and between(delta / delta_adm, 0.5, 1.6)
  # The force does not lie along a bar.
  - layout != 'standing' or abs(gamma - alpha[2]) > 15 deg and abs(gamma + alpha[1]) > 15 deg
