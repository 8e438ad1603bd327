given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  R_y: {like: steel/Ry}
  R_un: {like: steel/Run}
  Q: {like: steel/Q}
  gamma_c: {like: steel/gamma_c}
