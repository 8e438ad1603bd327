# A welded I whose web lies across the frame, so that y is its strong axis.
params: {N: kN, l_low: m, l_s: m, l_ef_y: m, R_y: MPa, E: MPa, gamma_c: 1}
skill: column-sizing
steps:
  - use: snip-column
  - quantity: h_in_25
    symbol: h_{25}
    label: Высота ветви, равная 1/25 длины нижней части || Branch depth at 1/25 of the lower part's length
    unit: cm
    formula: l_low / 25
    key: false
  - quantity: h_in_30
    symbol: h_{30}
    label: Высота ветви, равная 1/30 длины нижней части || Branch depth at 1/30 of the lower part's length
    unit: cm
    formula: l_low / 30
    key: false
  - pick: h_in
    symbol: h
    label: Высота сечения ветвей || Depth of the branches
    unit: cm
    admissible:
      - rule: between(h_in, l_low / 32, l_low / 11.5)
        message: Высота ветви — от 1/30 до 1/12 длины нижней части. || A branch is 1/30 to 1/12 as deep as the lower part is long.
        loose: true
    default: round_up(l_low / 20, 5 cm)
  - use: column-area
    with: {A_aim: N / (0.8 * R_y * gamma_c)}
    names: {phi_trial: phi_in_trial, A_req: A_in_req}
    sub: пв || in
  - use: web-within-depth
    with: {h: h_in}
    suffix: _in
    sub: пв || in
  - quantity: t_w_in_req
    symbol: t_{w,тр,пв} || t_{w,req,in}
    label: Толщина стенки, при которой не нужны поперечные рёбра || Web thickness that needs no stiffeners
    unit: cm
    formula: h_w_in / (2.2 * sqrt(E / R_y))
  - use: web-of-thickness
    with: {t_w_req: t_w_in_req, t_w_aim: "h_w_in / web_limit(l_ef_y / (0.43 * h_in) * sqrt(R_y / E), 2.3)", A_req: A_in_req, h_w: h_w_in}
    names: {t_w: t_w_in, A_f_req: A_f_in_req}
    sub: пв || in
  - pick: b_f_in
    symbol: b_{f,пв} || b_{f,in}
    label: Ширина пояса || Flange width
    unit: mm
    admissible:
      - rule: between(b_f_in, 140 mm, h_in)
        message: Пояс не уже 150 мм и не шире высоты ветви. || The flange is at least 150 mm wide, and no wider than the branch is deep.
        loose: true
    default: clamp(round_up(A_f_in_req / 20 mm, 10 mm), 180 mm, h_in)
  - pick: t_f_in
    symbol: t_{f,пв} || t_{f,in}
    label: Толщина пояса || Flange thickness
    unit: mm
    note: Если ветвь или вся нижняя часть не пройдёт проверку, вернитесь сюда и увеличьте сечение. || If the branch or the whole lower part fails a check, come back and enlarge the section.
    admissible:
      - rule: between(t_f_in, 8 mm, 40 mm)
        message: Толщина пояса — от 8 до 40 мм. || A flange is 8 to 40 mm thick.
      - rule: b_f_in * t_f_in >= 0.83 * min(A_f_in_req, (N / (0.9 * R_y * gamma_c) - h_w_in * t_w_in) / 2)
        message: Площадь пояса намного меньше требуемой. || The flange's area is far below the required one.
        loose: true
    default: clamp(round_up(max(A_f_in_req / b_f_in, b_f_in / flange_limit(0.8)), 2 mm), 10 mm, 40 mm)
  - use: column-three-plates
    with: {b_f: b_f_in, t_f: t_f_in, h_w: h_w_in, t_w: t_w_in}
    omit: [W_x, S_f, y_f, i_x, i_y]
    names: {h: h_section_in, I_x: I_y_in, I_y: I_x_in}
    suffix: _in
    sub: пв || in
    change:
      I_x: {symbol: I_y, label: Момент инерции относительно оси $y$ || Second moment about $y$}
      I_y: {symbol: I_x, label: Момент инерции относительно собственной оси $x$ || Second moment about its own $x$ axis}
  - use: column-radii
    with: {I_x: I_x_in, I_y: I_y_in, A: A_in}
    suffix: _in
    sub: пв || in
  - use: branch-slenderness
    with: {i_x: i_x_in, i_y: i_y_in}
    suffix: _in
    sub: пв || in
  - use: column-flange
    with: {b_f: b_f_in, t_f: t_f_in, lambda_bar: lambda_bar_in}
    names: {bt_f_lim: bt_f_in_lim}
    suffix: _in
    of: подкрановая ветвь || crane branch
    sub: пв || in
  - use: centric-utilisation
    with: {A: A_in, phi: phi_in}
    suffix: _in
    sub: 0,пв || 0,in
    of: подкрановая ветвь, предварительное усилие || crane branch, estimated force
    change: {ok_stab: {required: false}}
