numbered: 70
given:
  t: {like: steel/t}
  R_yw: {like: capacity/R_yw}
  R_yf: {like: capacity/R_yf, default: 420}
require:
  - {rule: R_yw <= R_yf, message: Стенка не прочнее поясов. || The web is no stronger than the flanges.}
