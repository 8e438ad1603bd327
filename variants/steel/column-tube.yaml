numbered: 70
given:
  N: {like: steel/N, label: Сила по таблице вариантов; на колонну действует её половина || Force from the variant table; the column takes half of it}
  l: {like: steel/column_l}
  ends: {like: buckling/ends, default: fixed-pinned, one_of: [pinned-pinned, fixed-pinned, fixed-fixed]}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
