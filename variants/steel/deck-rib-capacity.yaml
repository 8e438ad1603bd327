numbered: 70
given:
  l: {like: steel/l, label: Пролёт главной балки || Span of the main girder}
  t: {like: steel/t}
  R_y: {label: Расчётное сопротивление стали || Design strength of the steel, unit: MPa, default: 200}
  gamma_f: {like: steel/gamma_f}
  E: {like: steel/E}
