params: {q: kN/m, l: m, c_end: mm, s_open: mm, a_post: mm, t_w: mm, h_f: cm, S_x: cm^3, I_x: cm^4, R_s: MPa, gamma_c: 1}
skill: castellated-beams
steps:
  - quantity: x_s
    label: Расстояние от опоры до середины первой перемычки || Distance from the support to the middle of the first post
    unit: m
    formula: c_end + s_open - a_post / 2
    key: false
  - use: span-section
    with: {x: x_s}
    names: {Q_x: Q_s}
    omit: [M_x]
    sub: s
  - quantity: tau_lim
    label: Предельное касательное напряжение || Shear stress limit
    symbol: '[\tau]'
    unit: MPa
    formula: R_s * gamma_c
    key: false
  - quantity: u_tau
    label: Коэффициент использования перемычки на срез || Utilisation of the post in shear
    symbol: u_\tau
    unit: 1
    formula: Q_s * s_open / (t_w * h_f * a_post * tau_lim)
    hint: Перемычка воспринимает разность усилий в тавре на одном шаге отверстий. || A post takes the change in a tee's force over one pitch.
    mistakes:
      - id: solid-web
        formula: Q_s / (t_w * h_f * tau_lim)
        message: Перемычка собирает сдвиг со всего шага отверстий. || A post collects the shear flow over the whole pitch.
  - check: ok_tau
    label: Прочность перемычки обеспечена || The post is strong enough
    formula: u_tau <= with_overstress(1)
    required: true
  - quantity: tau_weld
    label: Напряжение в стыковом шве перемычки || Shear stress in the post's butt weld
    symbol: \tau_w
    unit: MPa
    formula: Q_s * S_x * s_open / (I_x * t_w * a_post)
    hint: Найдите сдвигающую силу на единицу длины для сплошного сечения и соберите её с одного шага. || Find the solid section's shear flow and collect it over one pitch.
    mistakes:
      - id: solid-web
        formula: Q_s * S_x / (I_x * t_w)
        message: Шов прерывистый и собирает сдвиг со всего шага отверстий. || The weld is intermittent and collects the shear flow over the whole pitch.
  - quantity: u_weld
    label: Коэффициент использования шва || Utilisation of the weld
    symbol: u_w
    unit: 1
    formula: tau_weld / tau_lim
    key: false
  - check: ok_weld
    label: Прочность шва обеспечена || The weld is strong enough
    formula: u_weld <= with_overstress(1)
    required: true
