numbered: 70
given:
  beam: {like: steel/i_beam}
  R_y: {like: steel/Ry}
  k: {label: Отношение $M_y/M_x$ || Ratio $M_y/M_x$, default: 0.2}
