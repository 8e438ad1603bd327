numbered: 70
given:
  N: {like: steel/N}
  l: {like: steel/column_l}
  ends_x: {like: buckling/ends, label: Закрепление при изгибе относительно оси $x$ || Ends for bending about $x$, default: fixed-pinned}
  ends_y: {like: buckling/ends, label: Закрепление при изгибе относительно оси $y$ || Ends for bending about $y$, default: fixed-free}
  R_y: {like: steel/column_Ry}
  R_un: {like: steel/Run}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
