# A laced bar under a force and a moment; `z` reaches the axis of the more compressed branch.
params: {N: kN, M: kN*m, A: cm^2, I_x: cm^4, z: cm, z_other: cm, lambda_bar: 1, readings: any, stated: 1, R_y: MPa, gamma_c: 1}
skill: beam-columns
steps:
  - quantity: e
    label: Эксцентриситет || Eccentricity
    unit: m
    formula: M / N
  - quantity: rho
    label: Ядровое расстояние || Core distance
    unit: cm
    formula: I_x / (A * z)
    hint: Момент сопротивления берут для оси той ветви, которую момент догружает. || Take the section modulus at the axis of the branch that the moment loads.
    mistakes:
      - id: other-branch
        formula: I_x / (A * z_other)
        message: Взято расстояние до другой ветви, а нужно до более сжатой. || That distance is to the other branch; the more compressed one is wanted.
  - quantity: m_rel
    symbol: m
    label: Относительный эксцентриситет || Relative eccentricity
    unit: 1
    formula: e / rho
  - quantity: phi_e
    symbol: \varphi_e
    label: Коэффициент устойчивости при внецентренном сжатии || Stability coefficient in eccentric compression
    unit: 1
    when: readings == 'looked-up'
    formula: interpolate(phi_e_laced, lambda_bar, m_rel)
    hint: Интерполируйте и по условной приведённой гибкости, и по $m$. || Interpolate in both the non-dimensional effective slenderness and $m$.
    mistakes:
      - id: table-for-solid-bars
        formula: interpolate(phi_e_solid, lambda_bar, m_rel)
        message: Это значение из таблицы для сплошных стержней. || That value is from the table for solid bars.
  - use: eccentric-check
    with: {phi_e: "if(readings == 'stated', stated, phi_e)"}
