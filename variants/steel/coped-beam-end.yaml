numbered: 70
given:
  l: {like: steel/l, label: Пролёт главной балки || Span of the main girder}
  q: {like: steel/q}
  R_y: {like: steel/Ry}
  c: {label: Расстояние от реакции до конца выреза || Distance from the reaction to the end of the notch, unit: mm, one_of: [100, 150, 200, 250], default: 100}
