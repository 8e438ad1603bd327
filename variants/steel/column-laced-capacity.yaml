given:
  profile: {like: steel/i_beam, where: "between(it.h, 200 mm, 400 mm)"}
  angle: {like: column/angle, where: "between(it.b, 45 mm, 63 mm) and it.t >= 4 mm"}
  b: {label: Расстояние между осями ветвей || Distance between the branches' axes, unit: mm, from: profile.b + 100 mm, to: 2.8 * profile.ix + 50 mm, step: 10}
  l_s: {label: "Длина панели, перекрываемой одним раскосом || Length of the panel that one diagonal spans", unit: mm, from: 0.8 * b, to: 1.6 * b, step: 50}
  l: {like: steel/column_l, from: 6, to: 12}
  mu: {like: column/mu}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_c_d: {like: column/gamma_c_d}
well_posed:
  - 2 * l_s / profile.iy <= lambda_max
  - lambda_max <= 120
