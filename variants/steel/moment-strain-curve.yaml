numbered: 70
given:
  t: {like: steel/t}
  R_y: {like: steel/Ry}
  eps_y: {like: capacity/eps_y, default: 0.15}
  eps: {label: Деформация в точке <j> || Strain at point <j>, symbol: \varepsilon_<j>, unit: "%", count: 6, default: "nth(j, 0.5%, 1%, 1.5%, 3%, 10%, 15%)"}
require:
  - {rule: "min(eps[all]) >= 1.04 * eps_y", message: "Пояса текут по всей толщине, то есть деформация не меньше 1,04 от деформации текучести. || The flanges yield right through, so the strain is at least 1.04 times that at first yield."}
