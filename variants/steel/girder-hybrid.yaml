given:
  l: {like: steel/l, from: 12, to: 16}
  q: {like: steel/q, from: 120, to: 220, step: 5}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0, one_of: [300, 400]}
  R_yf: {label: Расчётное сопротивление стали поясов || Design strength of the flanges, unit: MPa, rows: prasol_2_1, value: it.Rf}
  R_yw: {label: Расчётное сопротивление стали стенки || Design strength of the web, unit: MPa, one_of: [220, 230, 240]}
  R_s: {like: steel/Rs, label: Расчётное сопротивление стенки сдвигу || Design shear strength of the web, default: "round_to(0.58 * R_yw, 1 MPa)"}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c, default: 1.1}
  c_cost: {like: steel/c_cost, default: "argmin(abs(p.Rf - R_yf) for p in prasol_2_1).c"}
require:
  - {rule: R_yf >= R_yw, message: Сталь поясов не слабее стали стенки. || The flanges are at least as strong as the web.}
