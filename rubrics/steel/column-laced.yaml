title: Равноустойчивая колонна из двутавров с решёткой || Equally stable laced column of I-beams
topic: built-up-columns
sources: [prasol-2019/5.11]
steps:
  - section: Расчётные длины || Effective lengths
  - use: column-lengths


  - section: Подбор ветвей по материальной оси || The branches, by the material axis
  - use: snip-column
  - use: lacing-rule
  - let: slack(p)
    formula: (l_ef_x / p.ix)^2 - lacing_term(28.3, 2 * p.A, angle.A)
  - let: suits(p)
    formula: slack(p) > 0.1 * (l_ef_x / p.ix)^2
  # A branch spans one panel between its nodes, as long as the column is wide.
  - let: slenderness(p)
    formula: max(l_ef_x / p.ix, (2 * l_ef_y / sqrt(slack(p)) + 10 mm) / p.iy)
  - let: lightest
    formula: argmin(p.A for p in i_beams if suits(p) and N <= gamma_c * safe_force(2 * p.A, slenderness(p)))
  - use: column-area
    with: {A_aim: 2 * lightest.A}
  - use: column-profile
    with: {catalogue: i_beams, pieces: 2}
  - use: material-axis
    with: {l_ef: l_ef_x}


  - section: Расстояние между ветвями || Spacing of the branches
    skill: lacing
  - use: lacing-angle
  - use: lacing-coefficient
    with: {b: 1 m, l_s: 1 m, l_d: sqrt(2) * 1 m}
  - quantity: lambda_y_req
    symbol: \lambda_{y,тр} || \lambda_{y,req}
    label: Гибкость относительно свободной оси, нужная для равноустойчивости || Slenderness about the free axis for equal stability
    unit: 1
    formula: sqrt(lambda_x^2 - lacing_term(alpha_d, A, A_d))
    mistakes:
      - id: term-added
        formula: sqrt(lambda_x^2 + lacing_term(alpha_d, A, A_d))
        message: "Податливость решётки нужно возместить: слагаемое вычитается. || The lacing's give must be made up for: the term is subtracted."
  - use: branch-spacing
    with: {l_ef: l_ef_y, b_least: profile.b + 100 mm}


  - section: Проверка относительно свободной оси || Check about the free axis
    skill: lacing
  - use: free-axis
    with: {l_ef: l_ef_y}
  - use: lacing-slenderness
    with: {lambda: lambda_y}
  - use: centric-check
    with: {lambda: lambda_ef}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
  - quantity: lambda_b
    label: Гибкость ветви между узлами || Slenderness of a branch between nodes
    unit: 1
    formula: b / i_b
    mistakes:
      - id: struts-ignored
        formula: 2 * b / i_b
        message: Распорки удерживают ветвь в каждой панели. || The struts hold a branch at every panel.
  - use: centric-check
    with: {N: N / 2, A: A_b, lambda: lambda_b}
    suffix: _b
    sub: b
    of: ветвь || branch
  - use: column-mass
  - use: lacing-geometry
    with: {l_s: b}
  - use: lacing-check
    with: {phi: phi_y}
  - use: lacing-welds
    with: {t_branch: profile.t}
