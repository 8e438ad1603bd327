given:
  h_w: {label: Высота стенки || Web depth, unit: mm, from: 1100, to: 1600, step: 50}
  t_w: {label: Толщина стенки || Web thickness, unit: mm, one_of: [5, 6]}
  channel: {table: channels_cold_formed, where: it.h >= 250 mm and it.A >= 26 cm^2, hidden: true}
  A_f: {label: Площадь одного пояса || Area of one flange, unit: cm^2, formula: channel.A}
  t_f: {label: Толщина пояса || Flange thickness, unit: mm, formula: channel.s}
  y_f:
    label: Расстояние от нейтральной оси до центра тяжести пояса || Distance from the neutral axis to a flange's centroid
    unit: cm
    formula: round_to(h_w / 2 + t_f - channel.z0, 1 mm)
  I_x: {label: Момент инерции сечения || Second moment of area, unit: cm^4, formula: "round_to(t_w * h_w^3 / 12 + 2 * (channel.Iy + A_f * y_f^2), 100 [cm^4])"}
  Q: {like: steel/Q, from: 280, to: 520}
  F: {like: steel/F, from: 60, to: 140, step: 5}
  b_loc: {like: steel/b_loc, one_of: [115, 125, 135, 140]}
  gamma_loc: {like: steel/gamma_loc}
  R_y: {like: steel/Ry, one_of: [230, 240, 260, 270, 280], hidden: true}
  R_un: {label: Временное сопротивление стали || Tensile strength of the steel, unit: MPa, formula: "min(p.Run for p in steel_grades if p.Ry >= R_y)"}
  R_s: {label: Расчётное сопротивление сдвигу || Design shear strength, unit: MPa, formula: "round_to(0.58 * R_y, 1 MPa)"}
  gamma_c: {like: steel/gamma_c}
  beta_f: {like: steel/beta_f}
  beta_z: {like: steel/beta_z}
  R_wf: {like: steel/Rwf, one_of: [180, 200]}
  k_f_min: {like: steel/k_f_min, formula: "if(max(t_w, t_f) <= 5 mm, 3 mm, 4 mm)"}
