# Appendix 6 of SNiP II-23-81*: a one-step column fixed at its foot, whose top sways but does not turn.
params: {l_low: m, l_up: m, h_crane: m, I_ratio: 1, N_low: kN, N_up: kN, readings: any, mu_1: 1}
skill: stepped-columns
steps:
  - quantity: n_stiff
    symbol: n
    label: Отношение погонных жёсткостей верхней и нижней частей || Linear stiffness of the upper part over the lower
    unit: 1
    formula: l_low / (l_up * I_ratio)
    mistakes:
      - id: lengths-swapped
        formula: l_up / (l_low * I_ratio)
        message: Погонная жёсткость — момент инерции части, делённый на её собственную длину. || Linear stiffness is a part's second moment over its own length.
  - quantity: beta_N
    symbol: \beta
    label: Отношение сил в нижней и верхней частях || Force in the lower part over that in the upper
    unit: 1
    formula: N_low / N_up
    mistakes:
      - id: upper-force-added
        formula: (N_low + N_up) / N_up
        message: Сила в нижней части уже включает силу, пришедшую сверху. || The lower part's force already includes the one from above.
  - quantity: alpha_mu
    symbol: \alpha_1
    label: Параметр таблицы расчётных длин || Parameter of the effective-length table
    unit: 1
    formula: l_up / l_low * sqrt(I_ratio / beta_N)
  - quantity: mu_low
    symbol: \mu_1
    label: Коэффициент расчётной длины нижней части || Effective-length factor of the lower part
    unit: 1
    when: readings == 'looked-up'
    formula: interpolate(stepped_column_mu1, alpha_mu, n_stiff)
    mistakes:
      - id: entries-swapped
        formula: interpolate(stepped_column_mu1, n_stiff, alpha_mu)
        message: Строку таблицы выбирают по $\alpha_1$, столбец — по $n$. || The table's row goes by $\alpha_1$ and its column by $n$.
  - let: mu
    formula: if(readings == 'stated', mu_1, mu_low)
  - quantity: mu_2
    label: Коэффициент расчётной длины верхней части || Effective-length factor of the upper part
    unit: 1
    formula: min(mu / alpha_mu, 3)
    mistakes:
      - id: cap-ignored
        formula: mu / alpha_mu
        message: Нормы ограничивают этот коэффициент сверху. || The norm puts an upper limit on this factor.
  - use: column-effective-length
    with: {l: l_low}
    suffix: _x
    sub: x
    of: нижняя часть, в плоскости рамы || lower part, in the frame's plane
    change: {l_ef: {unit: m}}
  - quantity: l_ef_y
    symbol: l_{ef,y}
    label: Расчётная длина (нижняя часть, из плоскости рамы) || Effective length (lower part, out of the frame's plane)
    unit: m
    formula: l_low
    mistakes:
      - id: in-plane-factor
        formula: l_ef_x
        message: Из плоскости рамы расчётная длина равна расстоянию между закреплениями. || Out of the frame's plane the effective length is the distance between restraints.
  - use: column-effective-length
    with: {l: l_up, mu: mu_2}
    suffix: _x_up
    sub: x,в || x,up
    of: верхняя часть, в плоскости рамы || upper part, in the frame's plane
    change: {l_ef: {unit: m}}
  - quantity: l_ef_y_up
    symbol: l_{ef,y,в} || l_{ef,y,up}
    label: Расчётная длина (верхняя часть, из плоскости рамы) || Effective length (upper part, out of the frame's plane)
    unit: m
    formula: l_up - h_crane
    mistakes:
      - id: crane-girder-ignored
        formula: l_up
        message: Верхняя часть закреплена на уровне верха подкрановой балки. || The upper part is held at the top of the crane girder.
