given:
  h_w: {unit: mm, from: 1100, to: 1600, step: 50, hidden: true}
  t_w: {unit: mm, one_of: [10, 12, 14], hidden: true}
  b_f: {unit: mm, from: 340, to: 500, step: 20, hidden: true}
  t_f: {unit: mm, one_of: [20, 22, 25, 28], hidden: true}
  h_f: {label: Расстояние между центрами тяжести поясов || Distance between the flange centroids, unit: cm, formula: h_w + t_f}
  I_f: {label: Момент инерции обоих поясов || Second moment of both flanges, unit: cm^4, formula: "round_to(b_f * t_f * h_f^2 / 2, 100 [cm^4])"}
  I_x: {label: Момент инерции сечения || Second moment of area, unit: cm^4, formula: "round_to(I_f + t_w * h_w^3 / 12, 100 [cm^4])"}
  M: {like: steel/M, from: 300 MPa * I_x / h_f, to: 420 MPa * I_x / h_f, step: 50}
  Q: {like: steel/Q, from: 300, to: 800}
  d_bolt: {like: bolts/d, one_of: [20, 22, 24]}
  A_bn: {like: bolts/A_bn}
  R_bun: {like: bolts/R_bun}
  surface: {like: bolts/surface, hidden: true}
  mu_fr: {label: Коэффициент трения || Friction coefficient, symbol: \mu, formula: "row(friction_surfaces, surface).mu"}
  gamma_h: {label: Коэффициент надёжности фрикционного соединения || Reliability factor of the friction joint, formula: "row(friction_surfaces, surface).gamma_h_torque_tight"}
  gamma_b: {like: bolts/gamma_b}
  n_fr_f: {like: bolts/planes, label: Число плоскостей трения в стыке пояса || Friction planes in a flange splice, symbol: k_f, one_of: [1, 2], default: 1}
  n_fr_w: {like: bolts/planes, label: Число плоскостей трения в стыке стенки || Friction planes in the web splice, symbol: k_w}
  gamma_c: {like: steel/gamma_c}
require:
  - {rule: I_f < I_x, message: Момент инерции поясов меньше момента инерции всего сечения. || The flanges' second moment is less than the whole section's.}
well_posed:
  # The joint's service factor is 1 only from ten bolts up.
  - between(n_f, 10, 40)
