given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  mu: {like: column/mu}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  beta_f: {like: column/beta_f}
  R_wf: {like: column/R_wf}
  k_f_min: {label: Наименьший допустимый катет || Least allowed leg, symbol: 'k_{f,\min}', unit: mm, default: 5}
well_posed:
  - t_w[1] >= 0.95 * t_w_req
