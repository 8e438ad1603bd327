given:
  h_w: {label: Высота стенки || Web depth, unit: mm, from: 1100, to: 1600, step: 50}
  t_w: {label: Толщина стенки || Web thickness, unit: mm, one_of: [10, 12, 14]}
  b_f: {label: Ширина поясного листа || Width of a flange plate, unit: mm, one_of: [360, 380, 400, 420, 450]}
  t_f: {label: Толщина поясного листа || Thickness of a flange plate, unit: mm, one_of: [16, 18, 20, 22, 25]}
  angle: {label: Поясной уголок || Flange angle, table: equal_angles, where: "between(it.b, 110 mm, 160 mm) and between(it.t, 8 mm, 12 mm)"}
  e_bolt: {label: Расстояние от обушка до линии болтов || Distance from the heel to the bolt line, symbol: e, unit: mm, formula: "round_to(0.55 * angle.b, 5 mm)"}
  Q: {like: steel/Q, from: 1000, to: 1900, step: 20}
  F: {like: steel/F, from: 120, to: 260, step: 10}
  b_loc: {like: steel/b_loc, one_of: [100, 110, 120, 140]}
  gamma_loc: {like: steel/gamma_loc}
  d_bolt: {like: bolts/d, one_of: [16, 20, 22, 24]}
  A_bn: {like: bolts/A_bn}
  R_bun: {like: bolts/R_bun}
  surface: {like: bolts/surface, hidden: true}
  mu_fr: {label: Коэффициент трения || Friction coefficient, symbol: \mu, formula: "row(friction_surfaces, surface).mu"}
  gamma_h: {label: Коэффициент надёжности фрикционного соединения || Reliability factor of the friction joint, formula: "row(friction_surfaces, surface).gamma_h_torque_tight"}
  gamma_b: {like: bolts/gamma_b}
  n_fr: {like: bolts/planes}
  gamma_c: {like: steel/gamma_c}
well_posed:
  - Q / (h_w * t_w) <= 130 MPa
