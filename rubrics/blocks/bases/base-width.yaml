# Traverses lie on the flanges of two channels `c` deep.
params: {c: mm, t_aim: {unit: mm, default: 12 mm}}
skill: column-bases
steps:
  - pick: t_tr
    label: Толщина траверсы || Thickness of a traverse
    unit: mm
    note: Обычно 10–14 мм. || Usually 10 to 14 mm.
    admissible:
      - rule: between(t_tr, 8 mm, 16 mm)
        message: Толщина траверсы — от 8 до 16 мм. || A traverse is 8 to 16 mm thick.
    default: t_aim
  - pick: c_trial
    symbol: c_0
    label: Предварительный свес плиты за траверсу || Assumed overhang of the plate beyond a traverse
    unit: mm
    note: Для анкерных болтов обычно оставляют 65–80 мм. || Anchor bolts usually need 65 to 80 mm.
    admissible:
      - rule: between(c_trial, 40 mm, 120 mm)
        message: Свес — от 40 до 120 мм. || The overhang is 40 to 120 mm.
    default: 80 mm
  - quantity: B_pl_req
    symbol: B_{тр} || B_{req}
    label: Ширина плиты при таком свесе || Plate width for that overhang
    unit: mm
    formula: c + 2 * t_tr + 2 * c_trial
    mistakes:
      - id: one-side
        formula: c + t_tr + c_trial
        message: Траверса и свес есть с каждой стороны колонны. || There is a traverse and an overhang on each side of the column.
  - pick: B_pl
    symbol: B
    label: Ширина плиты || Plate width
    unit: mm
    admissible:
      - rule: between((B_pl - c) / 2 - t_tr, 38 mm, 155 mm)
        message: Плита должна выступать за каждую траверсу на 40–150 мм. || The plate should overhang each traverse by 40 to 150 mm.
    default: round_up(B_pl_req, 10 mm)
