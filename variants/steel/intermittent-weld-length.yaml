numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  gamma_c: {like: steel/gamma_c}
