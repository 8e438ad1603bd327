# The remedy for a plate `t` thick whose width `h` may be at most `limit` thicknesses. A stable plate is kept.
params: {h: mm, t: mm, limit: 1}
skill: column-plates
steps:
  - pick: t_stable
    label: Толщина с учётом местной устойчивости || Thickness that is locally stable
    symbol: t'
    unit: mm
    key: false
    note: Устойчивый лист оставьте прежним. || Keep a stable plate as it is.
    default: max(t, round_up(h / limit, 1 mm))
    admissible:
      - rule: t_stable >= t and t_stable >= h / limit
        message: Лист устойчив и не тоньше принятого выше. || The plate is stable, and no thinner than the one adopted above.
      - rule: t_stable <= max(t, round_up(h / limit, 2 mm) + 2 mm)
        message: Лист намного толще, чем нужно. || The plate is far thicker than needed.
        loose: true
