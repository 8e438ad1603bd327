numbered: 70
given:
  l: {like: steel/l, label: Пролёт главной балки || Span of the main girder}
  q: {like: steel/q}
  seat: {label: Уголок столика || Seat angle, table: equal_angles, where: "between(it.b, 140 mm, 200 mm) and between(it.t, 10 mm, 16 mm)", default: "row(equal_angles, '160x12')"}
  e: {label: Расстояние от реакции до стенки || Distance from the reaction to the web, unit: mm, from: 60, to: 100, step: 10, default: 80}
  R_wf: {like: steel/Rwf, one_of: [180, 200, 215], default: 210}
  gamma_c: {like: steel/gamma_c}
