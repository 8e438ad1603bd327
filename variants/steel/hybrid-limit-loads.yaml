numbered: 70
given:
  l: {like: steel/l}
  t: {like: steel/t}
  R_yw: {like: capacity/R_yw}
  R_yf: {like: capacity/R_yf}
require:
  - {rule: R_yw <= R_yf, message: Стенка не прочнее поясов. || The web is no stronger than the flanges.}
