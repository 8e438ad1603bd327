numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  beam: {like: steel/i_beam}
  angle: {like: steel/edge_angle}
  gamma_c: {like: steel/gamma_c}
