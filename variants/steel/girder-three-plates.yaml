numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  R_un: {like: steel/Run}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0}
plausible:
  - {label: Отношение пролёта к высоте стенки || Span over the depth of the web, formula: l / h_w, from: 6, to: 25}
