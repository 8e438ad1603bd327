like: girder-splice
given:
  n: {like: steel/n}
  d_bolt: {like: bolts/d}
  R_bun: {like: bolts/R_bun, default: 1100}
  surface: {like: bolts/surface, default: flame-cleaned}
  mu_fr: {like: bolts/mu}
  gamma_h: {like: bolts/gamma_h}
require:
  - {rule: n >= 5, message: "В ряду не меньше пяти болтов: стык стенки рассчитан как соединение из десяти и более. || A row has at least five bolts: the web splice is taken as a joint of ten or more."}
well_posed:
  - n_f <= 40
  - a_w >= 2.5 * d_bolt
  - n_new >= 5
