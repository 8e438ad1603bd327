numbered: 70
given:
  t: {like: steel/t}
  R_y: {like: steel/Ry}
  eps: {like: steel/eps}
  eps_y: {like: capacity/eps_y, default: 0.2}
require:
  - {rule: eps >= 1.04 * eps_y, message: "Пояса текут по всей толщине, то есть деформация не меньше 1,04 от деформации текучести. || The flanges yield right through, so the strain is at least 1.04 times that at first yield."}
