numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c, default: 1.05}
  gamma_f: {like: steel/gamma_f, default: 1.25}
  n_0: {like: steel/n_0, default: 300}
  c_cost: {like: steel/c_cost, default: "row(prasol_2_1, 'C390').c"}
plausible:
  - {label: Отношение пролёта к высоте стенки || Span over the depth of the web, formula: l / h_w, from: 6, to: 25}
