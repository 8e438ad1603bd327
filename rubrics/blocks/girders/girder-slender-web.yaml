# With plates: yes the flanges are plates, the stiffeners stand at the braces, the force F bears on the top flange,
# and the girder may be shallower than h_min. Otherwise the flanges are cold-formed channels with their legs towards the web.
params:
  q: kN/m
  l: m
  l_brace: m
  gamma_f: 1
  n_0: 1
  R_y: MPa
  R_s: MPa
  E: MPa
  gamma_c: 1
  plates: any
  F: {unit: kN, default: 0 kN}
  b_loc: {unit: mm, default: 0 mm}
skill: slender-webs
steps:
  - section: Усилия и стенка || Forces and the web
  - use: simple-span
  - pick: lambda_bar_w_trial
    label: Предварительная условная гибкость стенки || Trial reduced slenderness of the web
    symbol: \bar{\lambda}'_w
    unit: 1
    default: 10
    admissible:
      - rule: between(lambda_bar_w_trial, 6, 13)
        message: Условная гибкость гибкой стенки лежит в пределах от 6 до 13. || A slender web's reduced slenderness is 6 to 13.
  - let: softening(slenderness)
    formula: 1.2 - 0.033 * slenderness
  - quantity: alpha_I
    label: Коэффициент снижения момента инерции || Reduction of the inertia for deflection
    unit: 1
    formula: softening(lambda_bar_w_trial)
    hint: Выпученная стенка податливее; снижение растёт с условной гибкостью. || A buckled web is softer; the reduction grows with the reduced slenderness.
  - use: girder-least-depth
    with: {n_0: n_0 / alpha_I}
  - quantity: h_opt_max
    label: Верхняя граница экономичной высоты || Upper end of the economical depth
    symbol: h_{opt,\max}
    unit: cm
    formula: l / 12
    key: false
  - quantity: h_opt_min
    label: Нижняя граница экономичной высоты || Lower end of the economical depth
    symbol: h_{opt,\min}
    unit: cm
    formula: l / 15
    key: false
  - let: deep
    formula: max(h_min, h_opt_max)
  - pick: h_w
    label: Высота стенки || Web depth
    unit: mm
    admissible:
      - rule: h_w >= 0.95 * if(plates, h_opt_min, max(h_min, h_opt_min))
        message: Стенка слишком низка по сравнению с найденными высотами. || The web is too shallow for the depths found.
      - rule: h_w <= if(plates, 1.4, 1.2) * deep
        message: Стенка слишком высока по сравнению с найденными высотами. || The web is too deep for the depths found.
    try: {from: "if(plates, h_opt_min, deep)", to: "min(1.4 * deep, l / 8)", step: 100, until: sound, least: mass}
  - pick: lambda_w_trial
    label: Предварительная гибкость стенки || Trial depth of the web over its thickness
    symbol: \lambda'_w
    unit: 1
    default: round_to(lambda_bar_w_trial * sqrt(E / R_y), 1)
    admissible:
      - rule: between(lambda_w_trial * sqrt(R_y / E), 5.95, 13.05)
        message: Гибкость соответствует условной гибкости от 6 до 13. || It matches a reduced slenderness of 6 to 13.
  - quantity: t_w_req
    label: Толщина стенки по принятой гибкости || Web thickness for that slenderness
    unit: mm
    formula: h_w / lambda_w_trial
    key: false
  - pick: t_w
    label: Толщина стенки || Web thickness
    unit: mm
    hint: Если отсек у опоры не проходит на сдвиг, увеличьте толщину, а при необходимости и высоту. || If the end panel fails in shear, take a thicker web, and if need be a deeper one.
    admissible:
      - rule: t_w >= if(plates, 4 mm, 3 mm)
        message: Стенка не тоньше указанной в условии. || The web is no thinner than the statement allows.
      - rule: between(h_w / t_w * sqrt(R_y / E), 5.95, 13.05)
        message: Условная гибкость стенки лежит в пределах от 6 до 13; если это недостижимо, измените высоту. || The web's reduced slenderness is 6 to 13; if that cannot be had, change the depth.
    try: {from: 0.9 * t_w_req, to: 1.7 * t_w_req, step: 1, until: sound}
  - use: web-slenderness
  - quantity: alpha_w
    label: Коэффициент снижения момента инерции для принятой стенки || Reduction of the inertia for the adopted web
    unit: 1
    formula: softening(lambda_bar_w)
    when: plates
  - let: alpha
    formula: if(plates, alpha_w, alpha_I)
  - section: Пояса || The flanges
  - quantity: b_f_req
    label: Ширина пояса по общей устойчивости || Flange width for lateral stability
    unit: cm
    formula: l_brace / (0.21 * sqrt(E / R_y))
    hint: Сжатый пояс не должен терять устойчивость между связями. || The compressed flange must not buckle sideways between the braces.
    mistakes:
      - id: whole-span
        formula: l / (0.21 * sqrt(E / R_y))
        message: Расчётная длина пояса — расстояние между связями, а не пролёт. || The flange's effective length is the distance between braces, not the span.
  - quantity: A_f_req
    label: Площадь пояса без учёта стенки || Area of one flange, with the web ignored
    unit: cm^2
    formula: M / (h_w * R_y * gamma_c)
    mistakes:
      - id: half-lever
        formula: 2 * M / (h_w * R_y * gamma_c)
        message: Плечо пары сил в поясах равно всей высоте стенки. || The flange forces' lever arm is the whole web depth.
  - let: area
    formula: max(1.03 * A_f_req, 2 * (1.05 * I_req * alpha_I / alpha - t_w * h_w^3 / 12) / h_w^2)
  - when: plates
    steps:
      - pick: b_f
        label: Ширина пояса || Flange width
        unit: mm
        default: min(p.b for p in plate_widths if p.b >= max(b_f_req, sqrt(16 * area), 180 mm))
        admissible:
          - rule: between(b_f, max(0.95 * b_f_req, 180 mm), 0.6 * h_w)
            message: Пояс не уже требуемого и 180 мм и не шире 0,6 высоты стенки. || The flange is at least the required width and 180 mm, and at most 0.6 of the web depth.
      - quantity: t_f_req
        label: Толщина пояса по местной устойчивости || Flange thickness for local stability
        unit: mm
        formula: b_f / (0.76 * sqrt(E / R_y))
        mistakes:
          - id: ordinary-limit
            formula: b_f / sqrt(E / R_y)
            message: Это предел для обычной балки; при гибкой стенке он строже. || That limit is for an ordinary girder; a slender web makes it stricter.
      - pick: t_f
        label: Толщина пояса || Flange thickness
        unit: mm
        default: min(p.t for p in plate_thicknesses if p.gost_82 == 1 and p.t >= max(t_f_req, area / b_f))
        admissible:
          - rule: between(t_f, 0.98 * t_f_req, 30 mm)
            message: Пояс не тоньше требуемого по устойчивости и не толще 30 мм. || The flange is thick enough to be stable and at most 30 mm thick.
          - rule: b_f * t_f >= 0.85 * A_f_req
            message: Площадь пояса близка к требуемой или больше неё. || The flange's area is close to the required one or above it.
  - pick: profile
    when: not plates
    label: Гнутый швеллер пояса || Cold-formed channel of a flange
    table: channels_cold_formed
    default: argmin(p.A for p in channels_cold_formed if p.h >= b_f_req and p.A >= area)
    admissible:
      - rule: profile.h >= 0.95 * b_f_req
        message: Высота швеллера не меньше требуемой ширины пояса. || The channel's depth is at least the required flange width.
      - rule: profile.A >= 0.85 * A_f_req
        message: Площадь швеллера близка к требуемой или больше неё. || The channel's area is close to the required one or above it.
  - quantity: A_f
    label: Площадь одного пояса || Area of one flange
    unit: cm^2
    formula: if(plates, b_f * t_f, profile.A)
    key: false
  - let: I_f
    formula: if(plates, b_f * t_f^3 / 12, profile.Iy)
  - let: z_f
    formula: if(plates, t_f / 2, profile.z0)
  - let: wall
    formula: if(plates, t_f, profile.s)
  - when: plates
    steps:
      - section: Местная нагрузка || The local load
        skill: girder-strength
      - use: girder-local-check
  - section: Несущая способность сечения || Capacity of the section
    skill: slender-webs
  - when: not plates
    steps:
      - pick: a_rib
        label: Шаг поперечных рёбер || Spacing of the stiffeners
        symbol: a
        unit: m
        default: clamp(l_brace, round_up(0.8 * h_w, 0.1 m), round_down(2 * h_w, 0.1 m))
        admissible:
          - rule: between(a_rib, 0.8 * h_w, 2 * h_w)
            message: Шаг рёбер составляет от 0,8 до 2 высот стенки. || The spacing is 0.8 to 2 times the web depth.
  - let: pitch
    formula: if(plates, l_brace, a_rib)
  - use: slender-web-capacity
    with: {a_rib: pitch, t_f: wall, d_f: "if(plates, t_f, profile.b)"}
  - section: Прочность отсеков || Strength of the panels
  - use: slender-web-panels
    with: {a_rib: pitch}
  - section: Поперечное ребро || A transverse stiffener
  - use: slender-web-stiffener
  - section: Прогиб и масса || Deflection and mass
  - quantity: I_x
    label: Момент инерции сечения || Second moment of area
    unit: cm^4
    formula: t_w * h_w^3 / 12 + 2 * (I_f + A_f * (h_w / 2 + wall - z_f)^2)
    skill: steel-section
    mistakes:
      - id: no-web
        formula: 2 * (I_f + A_f * (h_w / 2 + wall - z_f)^2)
        message: Не учтена стенка. || The web is left out.
  - use: girder-deflection-check
    with: {I_x: I_x * alpha}
  - use: girder-mass
    with: {A: h_w * t_w + 2 * A_f}
  - let: sound
    formula: max(max(u_panel[all]), u_sigma, u_st, 1.02 * u_defl, if(plates, u_loc, 0)) <= 0.97
