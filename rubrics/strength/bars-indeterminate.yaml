title: Жёсткий брус на стержнях. Нагрузка, температура и неточность изготовления || A rigid beam on bars. Load, temperature and misfit
topic: axial
sources: [handbook/2]
skill: compatibility
steps:
  - section: Геометрия и податливость || Geometry and flexibility
  - for: j
    to: 2
    steps:
      - quantity: r
        label: Плечо силы $N_<j>$ относительно $O$ || Arm of $N_<j>$ about $O$
        unit: m
        weight: 0.5
        formula: if(beta[j] == 90 deg, a[j], a[j] * sin(beta[j]))
        mistakes:
          - id: inclination-ignored
            when: beta[j] != 90 deg
            formula: a[j]
            message: Стержень наклонён. Плечо — это перпендикуляр из $O$ на его ось. || The bar is inclined. The arm is the perpendicular from $O$ to its axis.
      - quantity: c
        label: Податливость стержня <j> — удлинение от единичной силы || Flexibility of bar <j>, its elongation under a unit force
        unit: mm/kN
        key: false
        formula: l[j] / (E[j] * A[j])
  - let: arm(j)
    formula: if((side[j] == 'above') == (j == 2 or layout == 'end'), r[j], -r[j])
  - quantity: k
    label: Отношение удлинений $\Delta l_2 / \Delta l_1$ при повороте бруса || Ratio of elongations $\Delta l_2 / \Delta l_1$ as the beam turns
    unit: 1
    weight: 2
    note: Укорочение считается отрицательным удлинением. || A shortening counts as a negative elongation.
    formula: arm(2) / arm(1)
    mistakes:
      - id: displacements-for-elongations
        when: beta[1] != beta[2]
        formula: sign(arm(2) / arm(1)) * a[2] / a[1]
        message: Так относятся перемещения точек бруса. Удлинение наклонного стержня — проекция перемещения на его ось. || That is the ratio of the displacements of the beam's points. An inclined bar's elongation is the projection of the displacement on its axis.
      - id: ratio-inverted
        formula: arm(1) / arm(2)
        message: Отношение перевёрнуто. Больше удлиняется стержень с большим плечом. || The ratio is upside down. The bar with the longer arm stretches more.
      - id: ratio-of-lengths
        since: 2
        formula: sign(arm(2) / arm(1)) * l[2] / l[1]
        message: Удлинения относятся как плечи стержней, а не как их длины. || The elongations are in the ratio of the bars' arms, not of their lengths.

  - section: Действие силы || The force alone
    note: Растягивающая сила положительна. || Tension is positive.
  - {let: none(j), formula: 0 m}
  - use: rigid-beam-case
    with: {moment: F * a_F, free: none}
    suffix: _F
    sub: F

  - section: Изменение температуры || The change of temperature alone
  - quantity: Delta_l_t
    symbol: \Delta l_t
    label: Свободное температурное удлинение || Free thermal elongation
    unit: mm
    formula: alpha * Delta_t * l[j_t]
  - {let: thermal(j), formula: "if(j == j_t, Delta_l_t, 0)"}
  - use: rigid-beam-case
    with: {moment: "0 [kN*m]", free: thermal}
    suffix: _t
    sub: t

  - section: Неточность изготовления || The misfit alone
  - {let: misfit(j), formula: "if(j == j_m, delta, 0)"}
  - use: rigid-beam-case
    with: {moment: "0 [kN*m]", free: misfit}
    suffix: _m
    sub: \delta

  - section: Совместное действие || All three together
    skill: axial-strength
  - for: j
    to: 2
    steps:
      - quantity: N
        label: Суммарная сила в стержне <j> || Total force in bar <j>
        unit: kN
        formula: nth(j, N_1_F + N_1_t + N_1_m, N_2_F + N_2_t + N_2_m)
      - quantity: sigma
        label: Напряжение в стержне <j> || Stress in bar <j>
        unit: MPa
        formula: N / A[j]
  - check: strong
    label: Прочность обоих стержней обеспечена || Both bars are strong enough
    formula: all(abs(sigma[j]) <= with_overstress(sigma_adm[j]) for j in 1..2)
