# Strength and in-plane stability of a welded I under a force and a moment: formulas (49), (51) and (52) of SNiP II-23-81*.
params:
  {N: kN, M: kN*m, Q: kN, A: cm^2, W: cm^3, A_f_up: cm^2, h_w_up: mm, t_w_up: mm, i_x_up: cm, l_up: m, l_ef_x_up: m,
   readings: any, c_x: 1, phi_e_up: 1, R_y: MPa, R_s: MPa, E: MPa, gamma_c: 1}
skill: beam-columns
steps:
  - section: Прочность верхней части || Strength of the upper part
  - quantity: Af_Aw
    symbol: A_f/A_w
    label: Отношение площади одного пояса к площади стенки || Area of one flange over that of the web
    unit: 1
    formula: A_f_up / (h_w_up * t_w_up)
    mistakes:
      - id: both-flanges
        formula: 2 * A_f_up / (h_w_up * t_w_up)
        message: В отношение входит площадь одного пояса. || The ratio takes the area of one flange.
  - quantity: tau_up
    symbol: \tau
    label: Среднее касательное напряжение в стенке || Mean shear stress in the web
    unit: MPa
    formula: Q / (h_w_up * t_w_up)
    key: false
    mistakes:
      - id: whole-area
        since: 2
        formula: Q / A
        message: Поперечную силу воспринимает стенка, а не всё сечение. || The web takes the shear, not the whole section.
  - quantity: tau_up_lim
    symbol: \tau_u
    label: Касательное напряжение, до которого верна формула с пластическими деформациями || Shear stress up to which the plastic formula holds
    unit: MPa
    formula: 0.5 * R_s
    key: false
  - quantity: n_up
    symbol: n_N
    label: Отношение силы к несущей способности по текучести || Force over the squash load
    unit: 1
    formula: N / (A * R_y)
    key: false
  - quantity: c_plastic
    symbol: c_x
    label: Коэффициент учёта пластических деформаций || Plastic reserve factor
    unit: 1
    when: readings == 'looked-up'
    formula: interpolate(plastic_factors, clamp(Af_Aw, 0.25, 2), 'cx')
    mistakes:
      - id: weak-axis
        formula: interpolate(plastic_factors, clamp(Af_Aw, 0.25, 2), 'cy_i_section')
        message: Это коэффициент для изгиба из плоскости стенки. || That factor is for bending out of the web's plane.
  - let: reserve
    formula: if(readings == 'stated', c_x, c_plastic)
  - quantity: u_sigma_up
    symbol: u_\sigma
    label: Коэффициент использования по прочности || Utilisation in strength
    unit: 1
    formula: (N / (A * R_y * gamma_c))^1.5 + M / (reserve * W * R_y * gamma_c)
    mistakes:
      - id: power-left-out
        formula: N / (A * R_y * gamma_c) + M / (reserve * W * R_y * gamma_c)
        message: При пластической работе долю продольной силы возводят в степень. || In the plastic formula the axial force's share is raised to a power.
      - id: elastic-formula
        since: 2
        formula: (N / A + M / W) / (R_y * gamma_c)
        message: Это упругая формула; здесь допускаются пластические деформации. || That is the elastic formula; yielding is allowed here.
  - check: ok_sigma_up
    label: Прочность верхней части обеспечена || The upper part is strong enough
    formula: u_sigma_up <= with_overstress(1)
    required: true


  - section: Устойчивость верхней части в плоскости рамы || Stability of the upper part in the plane of the frame
  - use: column-axis
    with: {l_ef: l_ef_x_up, i: i_x_up, l: l_up}
    suffix: _x_up
    sub: x,в || x,up
    of: ось $x$ || axis $x$
  - use: steel-phi
    with: {lambda: lambda_x_up}
    omit: [phi]
    suffix: _up
    sub: x,в || x,up
    change: {lambda_bar: {key: true}}
  - use: relative-eccentricity
  # Table 73, for flange-to-web area ratios of 0.25, 0.5 and 1.
  - let: eta_quarter
    formula: if(lambda_bar_up > 5 or m_x > 5, 1.2, 1.45 - 0.05 * m_x - 0.01 * (5 - m_x) * lambda_bar_up)
  - let: eta_half
    formula: if(lambda_bar_up > 5 or m_x > 5, 1.25, 1.75 - 0.1 * m_x - 0.02 * (5 - m_x) * lambda_bar_up)
  - let: eta_whole
    formula: if(lambda_bar_up > 5, 1.3, m_x > 5, 1.4 - 0.02 * lambda_bar_up, 1.9 - 0.1 * m_x - 0.02 * (6 - m_x) * lambda_bar_up)
  - quantity: eta
    label: Коэффициент влияния формы сечения || Shape factor of the section
    unit: 1
    formula: >-
      if(Af_Aw >= 1, eta_whole, Af_Aw >= 0.5, eta_half + (eta_whole - eta_half) * (Af_Aw - 0.5) / 0.5,
      Af_Aw > 0.25, eta_quarter + (eta_half - eta_quarter) * (Af_Aw - 0.25) / 0.25, eta_quarter)
    mistakes:
      - id: light-flanges
        formula: eta_half
        when: Af_Aw >= 1
        message: Это строка таблицы для более лёгких поясов. || That row of the table is for lighter flanges.
  - quantity: m_ef
    label: Приведённый относительный эксцентриситет || Effective relative eccentricity
    unit: 1
    formula: eta * m_x
  - quantity: phi_e_solid_up
    symbol: \varphi_{e,в} || \varphi_{e,up}
    label: Коэффициент устойчивости при внецентренном сжатии || Stability coefficient in eccentric compression
    unit: 1
    when: readings == 'looked-up'
    formula: interpolate(phi_e_solid, lambda_bar_up, m_ef)
    hint: Интерполируйте и по условной гибкости, и по $m_{ef}$. || Interpolate in both the non-dimensional slenderness and $m_{ef}$.
    mistakes:
      - id: shape-factor-left-out
        formula: interpolate(phi_e_solid, lambda_bar_up, m_x)
        message: В таблицу входят с приведённым эксцентриситетом. || The table is entered with the effective eccentricity.
      - id: table-for-laced-bars
        formula: interpolate(phi_e_laced, lambda_bar_up, m_ef)
        message: Это значение из таблицы для сквозных стержней. || That value is from the table for laced bars.
  - let: phi_e_taken
    formula: if(readings == 'stated', phi_e_up, phi_e_solid_up)
  - use: eccentric-check
    with: {phi_e: phi_e_taken}
    suffix: _up
    sub: в || up
  - quantity: sigma_x_up
    symbol: \sigma_x
    label: Напряжение этой проверки || Stress of this check
    unit: MPa
    formula: N / (phi_e_taken * A)
    key: false
