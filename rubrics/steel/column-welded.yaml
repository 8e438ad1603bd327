title: Сварная колонна с подбором толщины стенки || Welded column with a revised web
topic: solid-columns
sources: [prasol-2019/example-5.2]
steps:
  - section: Компоновка сечения || Laying out the section
  - use: column-effective-length
  - use: snip-column
  - use: column-plates


  - section: Местная устойчивость || Local stability
    skill: column-plates
  - use: column-flange
    with: {lambda_bar: lambda_bar_trial}
  - use: column-web-limit
    with: {lambda_bar: lambda_bar_trial}
  - repeat: k
    max: 4
    may_stop: ok_web
    title: Стенка, попытка <k> || Web, attempt <k>
    steps:
      - use: column-web-thickness
        with:
          t_w_aim: if(k == 1, t_w_req, 1.03 * h_w / lambda_w_lim)
          t_failed: if(k == 1, 0 mm, t_w[k - 1])
      - use: column-web
        change: {ok_web: {required: false}}
  - when: not ok_web[1]
    steps:
      - section: Сравнение с продольным ребром || A lengthwise stiffener instead
        skill: column-plates
      - quantity: I_long_req
        symbol: I_{s,тр} || I_{s,req}
        label: Требуемый момент инерции ребра для первой стенки || Second moment that a stiffener on the first web needs
        unit: cm^4
        formula: 6 * h_w * t_w[1]^3
      - pick: b_long
        symbol: b_s
        label: Полная ширина парного ребра || Overall width of the paired stiffener
        unit: mm
        admissible:
          - rule: between(b_long, cbrt(12 * I_long_req / 20 mm), b_f)
            message: Ребро не шире пояса и не настолько узкое, чтобы выйти толще 20 мм. || The stiffener is no wider than the flange, and not so narrow as to need over 20 mm.
            loose: true
        default: round_up(cbrt(12 * I_long_req / 6 mm), 10 mm)
      - pick: t_long
        symbol: t_s
        label: Толщина ребра || Thickness of the stiffener
        unit: mm
        admissible:
          - rule: t_long >= 4 mm
            message: Ребро не тоньше 4 мм. || The stiffener is at least 4 mm thick.
          - rule: t_long * b_long^3 / 12 >= 0.98 * I_long_req
            since: 2
            was: {rule: t_long * b_long^3 / 12 >= 0.95 * I_long_req}
            message: Момент инерции ребра не меньше требуемого. || The stiffener's second moment is at least the required one.
        default: max(round_up(12 * I_long_req / b_long^3, 1 mm), 6 mm)
      - quantity: dA_web
        symbol: \Delta A_w
        label: Прибавка площади от утолщения стенки || Area added by the thicker web
        unit: mm^2
        formula: h_w * (t_w[last] - t_w[1])
      - quantity: dA_long
        symbol: \Delta A_s
        label: Прибавка площади от ребра || Area added by the stiffener
        unit: mm^2
        formula: b_long * t_long


  - section: Характеристики сечения || Section properties
  - use: column-three-plates
    with: {t_w: "t_w[last]"}
  - use: solid-column-check
  - use: column-mass
    key: false


  - section: Поясные швы || Flange welds
  - use: column-fillets
    with: {S: S_f, I: I_x, beta_R: beta_f * R_wf}
  - use: weld-limits
  - use: weld-leg
    with: {k_f_min: "max(k_f_min, least_leg(max(t_f, t_w[last])))", t_1: t_f, t_2: "t_w[last]"}
    since: 2
    was: {with: {k_f_min: k_f_min, t_1: t_f, t_2: "t_w[last]"}}
