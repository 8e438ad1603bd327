numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  angle: {like: steel/flange_angle}
  l: {like: steel/l}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  cross_beam: {like: steel/cross_beam, where: "between(it.h, 240 mm, 400 mm)", default: "row(i_beams, 33)"}
  d_bolt: {like: bolts/d}
  d_0: {like: bolts/d_0, default: d_bolt + 5 mm}
  R_bun: {like: bolts/R_bun, default: 1100}
  surface: {like: bolts/surface, default: blasted}
  mu_fr: {like: bolts/mu}
  gamma_h: {like: bolts/gamma_h, default: "row(friction_surfaces, surface).gamma_h_torque_loose"}
  gamma_b: {like: bolts/gamma_b}
  gamma_c: {like: steel/gamma_c}
