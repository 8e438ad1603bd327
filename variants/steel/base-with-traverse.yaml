given:
  N: {like: steel/N, from: 900, to: 2200}
  profile: {like: steel/channel, where: "between(N / (2 * it.A), 160 MPa, 230 MPa)"}
  b: {label: Ширина колонны по стенкам швеллеров || Width of the column over the webs, unit: mm, from: 2 * profile.b + 50 mm, to: 2 * profile.b + 180 mm, step: 10}
  R_y: {like: steel/column_Ry, from: 210, to: 240}
  f_cd: {label: Расчётное сопротивление бетона сжатию || Design compressive strength of the concrete, symbol: 'f_{cd}', unit: MPa, one_of: [6, 6, 8.5]}
  beta_f: {like: column/beta_f, one_of: [0.7]}
  R_wf: {like: column/R_wf}
  n_welds: {like: column/n_welds}
  gamma_c: {like: steel/gamma_c}
