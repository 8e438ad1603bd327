given:
  ends: {label: Опоры || Supports, options: {simple: шарнирные || pinned, fixed: заделки || fixed}}
  l: {label: Пролёт || Span, unit: m, from: 4, to: 8, step: 0.5}
  F: {label: Сила <j> || Force <j>, unit: kN, count: 2, from: 10, to: 30, step: 1}
  R: {label: Расчётное сопротивление || Design strength, unit: MPa, default: 210}
