numbered: 70
given:
  N: {like: steel/N}
  profile: {like: steel/channel}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: pinned-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
well_posed:
  - between(u_stab, 0.5, 1.6)
