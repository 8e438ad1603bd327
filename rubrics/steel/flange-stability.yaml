title: Устойчивость сжатого пояса || Stability of the compressed flange
topic: girder-capacity
sources: [prasol-2019/4.29]
skill: local-stability
steps:
  - let: b_f
    formula: 6 * n * t
  - let: h_w
    formula: 100 * t
  - section: Верхний пояс || The top flange
  - use: girder-flange-stability
    with: {t_f: 2 * t, t_w: t}
    change: {ok_flange: {required: false}}
  - when: not ok_flange
    steps:
      - quantity: t_f_req
        label: Наименьшая толщина, при которой пояс устойчив || Least thickness at which the flange is stable
        unit: mm
        formula: (b_f - t) / (2 * lambda_f_lim)
        mistakes:
          - id: whole-width
            formula: b_f / lambda_f_lim
            message: Предел относится к свесу, а не ко всей ширине. || The limit applies to the overhang, not to the whole width.
      - pick: t_f_new
        label: Новая толщина пояса || New thickness of the flange
        symbol: t_f
        unit: mm
        default: min(p.t for p in plate_thicknesses if p.gost_19903 == 1 and multiple_of(p.t, 1 mm) and p.t >= t_f_req)
        admissible:
          - rule: t_f_new >= 0.99 * t_f_req
            message: Толщина не меньше требуемой. || The thickness is at least the required one.
          - rule: t_f_new <= 1.3 * t_f_req
            message: Толщина превышает требуемую не более чем на 30 %. || The thickness is at most 30 % above the required one.
  - section: Стенка || The web
  - quantity: lambda_w
    label: Гибкость стенки || Slenderness of the web
    unit: 1
    formula: h_w / t
    mistakes:
      - id: overall-depth
        formula: (h_w + 4 * t) / t
        message: Берут высоту стенки, без поясов. || Take the depth of the web, without the flanges.
  - use: web-slenderness
    with: {t_w: t, lambda_w: lambda_w}
    change: {lambda_bar_w: {also: [lambda_w * sqrt(R_y / E)]}}
