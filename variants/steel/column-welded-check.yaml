numbered: 70
given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: pinned-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  d: {like: column/d, one_of: [8, 10, 12, 14], numbered: "row(prasol_4_1, number).t"}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
well_posed:
  - between(u_stab, 0.4, 1.6)
