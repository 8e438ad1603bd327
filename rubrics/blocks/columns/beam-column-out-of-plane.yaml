# Formulas (56) to (59) and table 10 of SNiP II-23-81*. The end moments `M` and `M_2` have opposite signs.
# The sizes of the welded I are needed only where m_x is over 5: without them that case is undefined.
params:
  N: kN
  M: kN*m
  M_2: kN*m
  A: cm^2
  W: cm^3
  i_y_up: cm
  l_up: m
  l_ef_y_up: m
  R_y: MPa
  E: MPa
  gamma_c: 1
  b_f: {unit: mm, default: 0 mm}
  t_f: {unit: mm, default: 0 mm}
  t_w: {unit: mm, default: 0 mm}
  h_f: {unit: cm, default: 0 cm}
  I_x: {unit: cm^4, default: "0 [cm^4]"}
  I_y: {unit: cm^4, default: "0 [cm^4]"}
skill: beam-columns
steps:
  - section: Устойчивость верхней части из плоскости рамы || Stability of the upper part out of the frame's plane
  - use: snip-column
  - quantity: M_half
    symbol: M_{0{,}5} || M_{0.5}
    label: Половина наибольшего момента || Half of the greatest moment
    unit: kN*m
    formula: M / 2
    key: false
  - quantity: M_mid
    symbol: M_{ср} || M_{mid}
    label: Расчётный момент в средней трети || Design moment in the middle third
    unit: kN*m
    formula: max(2 / 3 * (M + M_2) - M_2, M_half)
    hint: Найдите ординату линейной эпюры на трети длины от большего момента. || Find the straight diagram's ordinate a third of the way from the greater moment.
    mistakes:
      - id: same-signs
        formula: 2 / 3 * (M - M_2) + M_2
        message: Моменты на концах имеют разные знаки. || The end moments have opposite signs.
      - id: floor-ignored
        formula: 2 / 3 * (M + M_2) - M_2
        message: Расчётный момент берут не меньше половины наибольшего. || The design moment is at least half of the greatest one.
  - use: relative-eccentricity
    with: {M: M_mid}
    suffix: _mid
    sub: ср || mid
    of: средняя треть || middle third
  - use: column-axis
    with: {l_ef: l_ef_y_up, i: i_y_up, l: l_up}
    suffix: _y_up
    sub: y,в || y,up
    of: ось $y$ || axis $y$
  - use: steel-phi
    with: {lambda: lambda_y_up}
    suffix: _y_up
    sub: y,в || y,up
    of: ось $y$ || axis $y$
  - quantity: lambda_c
    label: Гибкость, до которой $\beta = 1$ || Slenderness up to which $\beta = 1$
    unit: 1
    formula: 3.14 * sqrt(E / R_y)
    key: false
  - quantity: alpha_c
    label: Коэффициент $\alpha$ изгибно-крутильной формы || Coefficient $\alpha$ of lateral-torsional buckling
    unit: 1
    formula: 0.65 + 0.05 * clamp(m_x_mid, 1, 5)
    since: 2
    was: {formula: "0.65 + 0.05 * max(m_x_mid, 1)"}
  - quantity: beta_c
    label: Коэффициент $\beta$ изгибно-крутильной формы || Coefficient $\beta$ of lateral-torsional buckling
    unit: 1
    formula: if(lambda_y_up <= lambda_c, 1, sqrt(phi_at(lambda_c) / phi_y_up))
    key: false
  - use: lateral-buckling-factor
    since: 2
    when: m_x_mid > 5
    key: false
    with: {l_ef: l_ef_y_up}
  - quantity: c_up
    symbol: c
    label: Коэффициент влияния момента на устойчивость из плоскости || Reduction for the moment in out-of-plane buckling
    unit: 1
    formula: >-
      if(m_x_mid <= 5, beta_c / (1 + alpha_c * m_x_mid),
      m_x_mid >= 10, 1 / (1 + m_x_mid * phi_y_up / phi_b),
      beta_c / (1 + 5 * alpha_c) * (2 - 0.2 * m_x_mid) + (0.2 * m_x_mid - 1) / (1 + 10 * phi_y_up / phi_b))
    since: 2
    was: {formula: beta_c / (1 + alpha_c * m_x_mid)}
    mistakes:
      - id: greatest-moment
        formula: beta_c / (1 + alpha_c * m_x_mid * M / M_mid)
        message: Здесь нужен эксцентриситет по моменту в средней трети, а не по наибольшему. || This takes the eccentricity of the middle third, not of the greatest moment.
  - quantity: u_stab_y_up
    symbol: u_{y,в} || u_{y,up}
    label: Коэффициент использования по устойчивости из плоскости момента || Utilisation in buckling out of the moment's plane
    unit: 1
    formula: N / (c_up * phi_y_up * A * R_y * gamma_c)
    mistakes:
      - id: moment-left-out
        formula: N / (phi_y_up * A * R_y * gamma_c)
        message: "Не учтён коэффициент $c$: момент снижает устойчивость и из своей плоскости. || The factor $c$ is left out: the moment lowers the stability out of its plane too."
  - check: ok_stab_y_up
    label: Устойчивость из плоскости момента обеспечена || The bar is stable out of the moment's plane
    formula: u_stab_y_up <= with_overstress(1)
    required: true
    hint: Если проверка не проходит, сделайте пояса шире. || If the check fails, widen the flanges.
  - quantity: sigma_y_up
    symbol: \sigma_y
    label: Напряжение этой проверки || Stress of this check
    unit: MPa
    formula: N / (c_up * phi_y_up * A)
    key: false
