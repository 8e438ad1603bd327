numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  angle: {like: steel/flange_angle}
  d_0: {like: bolts/d_0, one_of: [19, 20, 21, 23, 25], default: 20}
  R_y: {like: steel/Ry}
  gamma_c: {like: steel/gamma_c}
