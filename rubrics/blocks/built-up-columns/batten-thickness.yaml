params: {t_aim: mm}
skill: battens
steps:
  - pick: t_s
    label: Толщина планки || Thickness of a batten
    unit: cm
    note: Обычно 6–12 мм и не тоньше 1/50 длины планки. || Usually 6 to 12 mm, and no thinner than 1/50 of the batten's length.
    admissible:
      - rule: between(t_s, 6 mm, 16 mm)
        message: Толщина планки — от 6 до 16 мм. || A batten is 6 to 16 mm thick.
    default: clamp(round_up(t_aim, 2 mm), 8 mm, 16 mm)
