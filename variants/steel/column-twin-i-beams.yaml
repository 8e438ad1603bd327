given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  mu: {like: column/mu}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
