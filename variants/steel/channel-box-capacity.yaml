numbered: 70
given:
  profile: {like: steel/channel, where: it.h >= 200 mm, numbered: "row(channels, if(mod(number, 2) == 0, '30', '24'))"}
  l: {like: steel/column_l}
  ends_x: {like: buckling/ends, label: Закрепление при изгибе относительно оси $x$ || Ends for bending about $x$, default: pinned-pinned}
  ends_y: {like: buckling/ends, label: Закрепление при изгибе относительно оси $y$ || Ends for bending about $y$, default: fixed-free}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
