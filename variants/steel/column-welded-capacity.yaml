numbered: 70
given:
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: pinned-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  d: {like: column/d}
  R_y: {like: steel/column_Ry}
  R_un: {like: steel/Run}
  k_f: {label: Катет поясных швов || Leg of the flange welds, unit: mm, default: 6}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
