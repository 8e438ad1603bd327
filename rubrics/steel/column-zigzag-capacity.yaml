title: Предельная сила по стержню и по раскосам || Capacity by the shaft and by the diagonals
topic: built-up-columns
sources: [prasol-2019/5.20]
steps:
  - let: spacing
    formula: 2 * profile.ix
  - use: zigzag-capacity


  - section: Несущая способность по раскосам || Capacity by the diagonals
    skill: lacing
  - use: column-axis
    with: {l_ef: l_d, i: i_d, l: l_d}
    suffix: _d
    sub: d
    of: раскос || diagonal
  - use: centric-capacity
    with: {A: A_d, lambda: lambda_d, gamma_c: gamma_c_d}
    suffix: _d
    sub: d
    of: раскос || diagonal
  - quantity: Q_u
    label: Поперечная сила, которую выдерживает решётка || Shear that the lacing can take
    unit: kN
    formula: 2 * N_u_d * sin_alpha
    mistakes:
      - id: one-face
        formula: N_u_d * sin_alpha
        message: Решётка стоит по двум граням. || There is lacing on two faces.
      - id: not-resolved
        since: 2
        formula: 2 * N_u_d
        message: Поперечную силу уравновешивает проекция усилия в раскосе. || The shear is balanced by a component of the diagonal's force.
      - id: cosine-for-sine
        since: 2
        formula: 2 * N_u_d * sqrt(1 - sin_alpha^2)
        message: "Взят косинус: угол отсчитан от оси ветви. || The cosine is taken: the angle is measured from the branch's axis."
  - use: notional-shear
    with: {N: N_u}
    omit: [Q_fic]
  - quantity: N_lacing
    symbol: N_{реш} || N_{lac}
    label: Сила на колонну, при которой раскос теряет устойчивость || Force on the column at which a diagonal buckles
    unit: kN
    formula: Q_u * phi / shear_ratio
    hint: Приравняйте условную поперечную силу той, которую выдерживает решётка; $\varphi$ — коэффициент стержня колонны. || Set the notional shear equal to what the lacing can take; $\varphi$ is the shaft's coefficient.
    mistakes:
      - id: phi-left-out
        formula: Q_u / shear_ratio
        message: В формулу условной поперечной силы входит $\varphi$ колонны. || The notional shear's formula holds the column's $\varphi$.
  - quantity: N_max
    label: Предельная сила на колонну || Greatest force on the column
    unit: kN
    formula: min(N_u, N_lacing)
    mistakes:
      - id: greater-capacity
        formula: max(N_u, N_lacing)
        message: Несущую способность определяет то, что откажет раньше. || Whatever fails first sets the capacity.
