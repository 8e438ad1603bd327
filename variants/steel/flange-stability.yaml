numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  n: {like: steel/n, label: Параметр ширины верхнего пояса || Width parameter of the top flange}
  R_y: {like: steel/Ry}
  E: {like: steel/E}
