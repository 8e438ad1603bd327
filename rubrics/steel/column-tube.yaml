title: Колонна из трубы || Tubular column
topic: solid-columns
sources: [prasol-2019/5.3]
steps:
  - section: Подбор сечения || Choosing the section
    skill: column-sizing
  - quantity: N_c
    label: Сила, сжимающая колонну || Force on the column
    unit: kN
    formula: 0.5 * N
    mistakes:
      - id: whole-force
        formula: N
        message: По условию на колонну действует половина силы. || By the statement the column takes half of the force.
  - use: column-length
  - use: snip-column
  - use: tube-rule
  - let: lightest
    formula: argmin(p.A for p in tubes_welded if between(N_c / (p.A * R_y * gamma_c), 0.2, 1) and wall_ratio(p) <= 0.95 * wall_limit(R_y) and N_c <= gamma_c * safe_force(p.A, l_ef / p.i))
  - use: column-choice
    with: {N: N_c, catalogue: tubes_welded}


  - section: Проверка устойчивости || Stability check
  - use: column-axis
    with: {i: profile.i}
  - use: centric-check
    with: {N: N_c, A: profile.A}

  - section: Устойчивость стенки и масса || Stability of the wall, and mass
  - use: tube-wall
  - use: column-mass
    with: {A: profile.A}
