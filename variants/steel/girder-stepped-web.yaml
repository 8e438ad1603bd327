given:
  l: {like: steel/l, from: 12, to: 18}
  q: {like: steel/q, from: 100, to: 200, step: 5}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0}
  R_y: {like: steel/Ry, from: 220, to: 260}
  R_s: {like: steel/Rs}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
