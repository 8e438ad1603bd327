# The upper part of a crane column, a welded I `h_up` deep, up to its flange width.
params: {N_up: kN, M_up: kN*m, M_truss: kN*m, h_truss: m, h_up: mm, l_up: m, l_ef_x_up: m, R_y: MPa, R_s: MPa, E: MPa, gamma_c: 1}
skill: stepped-columns
steps:
  - use: snip-column
  - quantity: i_x_up_trial
    symbol: i_{0,в} || i_{0,up}
    label: Предварительный радиус инерции || Estimated radius of gyration
    unit: cm
    formula: 0.44 * h_up
    mistakes:
      - id: weak-axis-ratio
        since: 2
        formula: 0.24 * h_up
        message: Это коэффициент для другой оси двутавра. || That ratio is for the I-section's other axis.
  - use: column-axis
    with: {l_ef: l_ef_x_up, i: i_x_up_trial, l: l_up}
    suffix: _up_trial
    sub: 0,в || 0,up
    of: предварительно || estimated
  - use: steel-phi
    with: {lambda: lambda_up_trial}
    suffix: _up_trial
    sub: 0,в || 0,up
    of: предварительно || estimated
  - quantity: A_up_req
    symbol: A_{тр,в} || A_{req,up}
    label: Требуемая площадь сечения || Required area
    unit: cm^2
    formula: (N_up / phi_up_trial + M_up / (0.35 * h_up)) / (R_y * gamma_c)
    hint: Момент заменяют силой, разделив его на ядровое расстояние. || The moment is turned into a force by dividing it by the core distance.
    mistakes:
      - id: moment-left-out
        formula: N_up / (phi_up_trial * R_y * gamma_c)
        message: Не учтён момент. || The moment is left out.
      - id: phi-on-both-terms
        formula: (N_up + M_up / (0.35 * h_up)) / (phi_up_trial * R_y * gamma_c)
        message: На $\varphi$ делят только продольную силу. || Only the axial force is divided by $\varphi$.
  - quantity: Q_truss
    symbol: Q_{р} || Q_{tr}
    label: Поперечная сила в колонне в пределах высоты ригеля || Shear in the column over the depth of the roof truss
    unit: kN
    formula: M_truss / h_truss
  - use: web-within-depth
    with: {h: h_up}
    suffix: _up
    sub: в || up
  - quantity: t_w_up_req
    symbol: t_{w,тр,в} || t_{w,req,up}
    label: Толщина стенки из условия прочности на срез || Web thickness needed for shear
    unit: cm
    formula: 1.2 * Q_truss / (h_w_up * R_s * gamma_c)
    mistakes:
      - id: tensile-strength
        formula: 1.2 * Q_truss / (h_w_up * R_y * gamma_c)
        message: "Стенка работает на срез: нужно $R_s$, а не $R_y$. || The web is in shear: use $R_s$, not $R_y$."
  - use: web-of-thickness
    with: {t_w_req: t_w_up_req, t_w_aim: "1.04 * h_w_up / web_limit(0.97 * lambda_bar_up_trial, 3.1)", A_req: A_up_req, h_w: h_w_up}
    names: {t_w: t_w_up, A_f_req: A_f_up_req}
    sub: в || up
  - pick: b_f_up
    symbol: b_{f,в} || b_{f,up}
    label: Ширина пояса верхней части || Flange width of the upper part
    unit: mm
    admissible:
      - rule: between(b_f_up, 170 mm, 1.25 * h_up)
        message: Ширина пояса — от 180 мм до 1,2 высоты сечения. || The flange is from 180 mm to 1.2 times the section's depth wide.
        loose: true
    default: clamp(round_up(A_f_up_req / 20 mm, 20 mm), 200 mm, h_up)
