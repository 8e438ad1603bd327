params: {t_w_req: mm, t_w_aim: mm, t_failed: {unit: mm, default: 0 mm}}
skill: column-sizing
steps:
  - pick: t_w
    label: Толщина стенки || Web thickness
    unit: mm
    admissible:
      - rule: between(t_w, 4 mm, 40 mm)
        message: Толщина стенки — от 4 до 40 мм. || A web is 4 to 40 mm thick.
      - rule: t_w >= 0.78 * t_w_req
        message: Стенка намного тоньше требуемой. || The web is far thinner than required.
        loose: true
      - rule: t_w > t_failed
        message: Новая стенка должна быть толще прежней. || The new web must be thicker than the last.
        loose: true
    default: round_up(max(t_w_aim, 6 mm, t_failed + 1 mm), 1 mm)
