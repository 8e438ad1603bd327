numbered: 70
given:
  t: {like: steel/t}
  R_y: {like: steel/Ry}
