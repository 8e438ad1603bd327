numbered: 70
given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: fixed-free}
  diagonal: {label: Труба раскосов по ГОСТ 10704 || Tube of the diagonals to GOST 10704, table: tubes_welded, default: "row(tubes_welded, '60x3')"}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
