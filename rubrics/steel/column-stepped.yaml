title: Ступенчатая внецентренно сжатая колонна || Stepped column in eccentric compression
topic: built-up-columns
sources: [prasol-2019/example-5.6]
steps:
  - section: Расчётные длины || Effective lengths
  - use: stepped-lengths


  - section: Подкрановая ветвь || The crane branch
  - use: branch-force-estimate
    with: {N: N_c1, M: M_c1}
    names: {N_trial: N_in_trial}
    sub: пв || in
  - use: crane-branch
    with: {N: N_in_trial}


  - section: Наружная ветвь || The outer branch
    skill: stepped-columns
  - use: branch-force-estimate
    with: {N: N_c2, M: M_c2}
    names: {N_trial: N_out_trial}
    sub: нв || out
  - use: column-area
    with: {N: N_out_trial, A_aim: N_out_trial / (0.8 * R_y * gamma_c)}
    names: {phi_trial: phi_out_trial, A_req: A_out_req}
    sub: нв || out
  - pick: h_w_out
    symbol: h_{л} || h_{pl}
    label: Ширина листа наружной ветви || Width of the outer branch's plate
    unit: mm
    admissible:
      - rule: between(h_w_out, 0.68 * h_in, h_in)
        message: Лист не шире ветви и закрывает не меньше 70 % её высоты. || The plate is no wider than the branch and covers at least 70 % of its depth.
        loose: true
    default: h_in - 4 cm
  - pick: t_w_out
    symbol: t_{л} || t_{pl}
    label: Толщина листа наружной ветви || Thickness of the outer branch's plate
    unit: mm
    admissible:
      - rule: between(t_w_out, 8 mm, 40 mm)
        message: Толщина листа — от 8 до 40 мм. || The plate is 8 to 40 mm thick.
    default: clamp(round_to(0.55 * A_out_req / h_w_out, 2 mm), 10 mm, 40 mm)
  - let: squash_area
    formula: N_out_trial / (R_y * gamma_c)
  - pick: angle_out
    label: Уголки наружной ветви || Angles of the outer branch
    table: equal_angles
    note: Если ветвь или вся нижняя часть не пройдёт проверку, вернитесь сюда и увеличьте сечение. || If the branch or the whole lower part fails a check, come back and enlarge the section.
    admissible:
      - rule: between(2 * angle_out.b, h_in - h_w_out + 2 cm, h_in)
        message: Оба уголка должны уместиться в высоте ветви и заходить на лист. || Both angles must fit within the branch's depth and overlap the plate.
        loose: true
      - rule: h_w_out * t_w_out + 2 * angle_out.A >= 0.7 * min(A_out_req, 1.2 * squash_area)
        message: Площадь ветви намного меньше требуемой. || The branch's area is far below the required one.
        loose: true
      - rule: h_w_out * t_w_out + 2 * angle_out.A <= max(1.35 * A_out_req, 1.7 * squash_area)
        message: Площадь ветви намного больше нужной. || The branch's area is far above what is needed.
        loose: true
    try:
      where: it.b >= 125 mm and h_w_out * t_w_out + 2 * it.A >= 1.15 * squash_area
      by: it.A
      until: max(u_stab_out, u_stab_x[2]) <= 0.97
  - use: plate-with-angles
    with: {h: h_in, h_w: h_w_out, t_w: t_w_out, angle: angle_out}
    names: {y: y_out, z_0: z_0}
    suffix: _out
    sub: нв || out
  - use: branch-slenderness
    with: {i_x: i_x_out, i_y: i_y_out}
    suffix: _out
    sub: нв || out


  - section: Усилия в ветвях по принятому сечению || Branch forces for the adopted section
    figure: lower
  - use: unequal-branches
  - use: centric-utilisation
    with: {N: N_out, A: A_out, phi: phi_out}
    suffix: _out
    sub: нв || out
    of: наружная ветвь || outer branch
  - use: centric-utilisation
    with: {N: N_in, A: A_in, phi: phi_in}
    suffix: _in_final
    sub: пв || in
    of: подкрановая ветвь, уточнённое усилие || crane branch, refined force
    key: false
  - {use: branch-plates, since: 2, key: false}


  - section: Сечение нижней части в целом || The lower part as one section
  - use: unequal-branches-inertia
  - use: column-axis
    with: {l_ef: l_ef_x, i: i_x, l: l_low}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
  - use: column-axis
    with: {l_ef: l_ef_y, i: i_y}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
    key: false


  - section: Решётка || Lacing
  - use: crane-column-lacing


  - section: Устойчивость нижней части в плоскости рамы || Stability of the lower part in the plane of the frame
    skill: beam-columns
  - use: lacing-coefficient
    change: {alpha_d: {also: [10 * l_d^3 / ((l_d^2 - l_s^2) * l_s)]}}
  - use: lacing-slenderness
    with: {lambda: lambda_x, other: lambda_y}
  - use: steel-phi
    with: {lambda: lambda_ef}
    omit: [phi]
    suffix: _ef
    sub: ef
    change: {lambda_bar: {key: true}}
  - for: j
    to: 2
    title: Комбинация <j> || Combination <j>
    steps:
      - use: laced-beam-column
        with:
          N: nth(j, N_c1, N_c2)
          M: nth(j, M_c1, M_c2)
          z: nth(j, z_in, z_out)
          z_other: nth(j, z_out, z_in)
          lambda_bar: lambda_bar_ef
          stated: nth(j, phi_e_c1, phi_e_c2)
        sub: <j>
  - pick: b_f_in_new
    symbol: b_{f,нов} || b_{f,new}
    label: Увеличенная ширина пояса подкрановой ветви || Widened flange of the crane branch
    unit: mm
    when: readings == 'stated' and not all(ok_stab_x[all])
    note: "Пособие на этом останавливается. Чтобы закончить задачу, внесите новое сечение выше и повторите проверки: помогает прежде всего усиление более сжатой ветви. || The manual stops here. To finish the task, enter the new section above and repeat the checks: it is the more compressed branch that gains most from more steel."
    admissible:
      - rule: b_f_in_new > b_f_in and b_f_in_new <= h_in
        message: Новый пояс шире прежнего, но не шире высоты ветви. || The new flange is wider than the last, but no wider than the branch is deep.
    default: min(b_f_in + 4 cm, h_in)
  - use: column-mass
    with: {l: l_low}
    suffix: _low
    sub: н || low
    of: нижняя часть || lower part
    key: false


  - section: Подбор сечения верхней части || Sizing the upper part
  - use: beam-column-sizing
  - pick: t_f_up
    symbol: t_{f,в} || t_{f,up}
    label: Толщина пояса верхней части || Flange thickness of the upper part
    unit: mm
    skill: column-sizing
    note: Если сечение не пройдёт проверку, вернитесь сюда и увеличьте его. || If the section fails a check, come back and enlarge it.
    admissible:
      - rule: between(t_f_up, 8 mm, 40 mm)
        message: Толщина пояса — от 8 до 40 мм. || A flange is 8 to 40 mm thick.
      - rule: b_f_up * t_f_up >= 0.75 * A_f_up_req
        message: Площадь пояса намного меньше требуемой. || The flange's area is far below the required one.
        loose: true
    try: {from: 16 mm, to: 40 mm, step: 2 mm, until: "max(u_flange_up, u_sigma_up, u_stab_x_up, u_stab_y_up) <= 0.97"}


  - section: Сечение верхней части || Section of the upper part
    figure: upper
  - use: column-three-plates
    with: {b_f: b_f_up, t_f: t_f_up, h_w: h_w_up, t_w: t_w_up}
    omit: [S_f, y_f]
    names: {h: h_section_up}
    suffix: _up
    sub: в || up
    change: {W_x: {key: true}, h: {symbol: h_s}}
  - use: beam-column-in-plane
    with: {N: N_up, M: M_up, Q: Q_up, A: A_up, W: W_x_up}
  - use: beam-column-out-of-plane
    with: {N: N_up, M: M_up, M_2: M_up_2, A: A_up, W: W_x_up, b_f: b_f_up, t_f: t_f_up, t_w: t_w_up, h_f: h_f_up, I_x: I_x_up, I_y: I_y_up}


  - section: Местная устойчивость верхней части || Local stability of the upper part
  - use: column-flange
    with: {b_f: b_f_up, t_f: t_f_up, lambda_bar: lambda_bar_up}
    names: {bt_f_lim: bt_f_up_lim}
    sub: в || up
    suffix: _up
    of: верхняя часть || upper part
  - use: column-web-limit
    with: {lambda_bar: lambda_bar_up, cap: 3.1}
    names: {lambda_w_lim: lambda_w_up_lim}
  - use: column-web
    with: {h_w: h_w_up, t_w: t_w_up, lambda_w_lim: lambda_w_up_lim}
    suffix: _up
  - use: column-mass
    with: {A: A_up, l: l_up}
    suffix: _up
    sub: в || up
    of: верхняя часть || upper part
    key: false
