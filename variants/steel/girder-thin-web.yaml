numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_f: {like: steel/gamma_f, default: 1.3}
  n_0: {like: steel/n_0, default: 500}
  cross_beam: {like: steel/cross_beam, default: "row(i_beams, 20)"}
