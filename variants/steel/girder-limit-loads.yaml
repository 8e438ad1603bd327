numbered: 70
given:
  l: {like: steel/l}
  t: {like: steel/t}
  R_y: {like: steel/Ry}
  R_un: {like: steel/Run}
  E: {like: steel/E}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0}
