# Local stability of the flange of a compressed I section.
params: {b_f: mm, t_f: mm, t_w: {unit: mm, default: 0}, lambda_bar: 1, R_y: MPa, E: MPa}
skill: column-plates
steps:
  - use: snip-column
  - quantity: bt_f
    symbol: b_f/t_f
    label: Отношение полной ширины пояса к толщине || Whole flange width over its thickness
    unit: 1
    formula: b_f / t_f
    mistakes:
      - id: overhang-only
        formula: b_f / (2 * t_f)
        message: Это отношение для одного свеса; здесь сравнивают полную ширину пояса с удвоенным пределом. || That is the ratio of one overhang; here the whole width is compared with the doubled limit.
      - id: overhang-only
        since: 2
        when: t_w > 0
        formula: (b_f - t_w) / (2 * t_f)
        message: Это отношение для одного свеса; здесь сравнивают полную ширину пояса с удвоенным пределом. || That is the ratio of one overhang; here the whole width is compared with the doubled limit.
  - quantity: bt_f_lim
    symbol: (b_f/t_f)_u
    label: Предельное отношение полной ширины пояса к толщине || Limit on the whole flange width over its thickness
    unit: 1
    formula: flange_limit(lambda_bar)
    hint: Предел растёт с условной гибкостью стержня, которую берут не меньше 0,8 и не больше 4. || The limit grows with the bar's non-dimensional slenderness, taken between 0.8 and 4.
    mistakes:
      - id: overhang-only
        formula: flange_limit(lambda_bar) / 2
        message: Это предел для одного свеса; для полной ширины он вдвое больше. || That is the limit for one overhang; for the whole width it is twice as much.
      - id: web-limit-for-flange
        formula: web_limit(lambda_bar, 2.3)
        message: Это предел для стенки; у пояса край свободен, и формула другая. || That is a web's limit; a flange has a free edge and another formula.
      - id: girder-limit
        since: 2
        formula: sqrt(E / R_y)
        message: Это предел для пояса балки; у колонны он зависит от её гибкости. || That is the limit for a girder's flange; a column's depends on its slenderness.
  - quantity: u_flange
    symbol: u_f
    label: Коэффициент использования пояса || Utilisation of the flange
    unit: 1
    formula: bt_f / bt_f_lim
    key: false
  - check: ok_flange
    label: Местная устойчивость пояса обеспечена || The flange is locally stable
    formula: u_flange <= 1
    required: true
    hint: Неустойчивый пояс делают толще или уже. || An unstable flange is made thicker or narrower.
