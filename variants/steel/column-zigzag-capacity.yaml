numbered: 70
given:
  profile: {like: steel/i_beam}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: fixed-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  angle: {like: column/angle, default: "row(equal_angles, '63x5')"}
  alpha: {like: column/alpha, default: 30}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_c_d: {like: column/gamma_c_d}
