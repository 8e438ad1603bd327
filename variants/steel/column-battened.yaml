given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  mu: {like: column/mu}
  R_y: {like: steel/column_Ry}
  R_un: {like: steel/Run}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_c_joint: {label: Коэффициент условий работы сварного соединения || Service factor of the welded joint, symbol: '\gamma_{c,w}', default: 1}
  beta_f: {like: column/beta_f, one_of: [0.7]}
  beta_z: {label: Коэффициент проплавления по границе сплавления || Penetration factor for the fusion boundary, default: 1}
  R_wf: {like: column/R_wf}
