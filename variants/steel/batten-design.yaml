numbered: 70
given:
  profile: {like: steel/i_beam}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: fixed-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  R_y: {like: steel/column_Ry}
  R_un: {like: steel/Run}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
