# Capacity of two branches, by the material axis or the free one.
params: {A: cm^2, i_x: cm, l: m, l_ef: m, lambda_ef: 1, R_y: MPa, E: MPa, gamma_c: 1}
skill: column-stability
steps:
  - section: Несущая способность || Capacity
  - use: column-axis
    with: {i: i_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
  - quantity: lambda_max
    label: Расчётная гибкость || Governing slenderness
    unit: 1
    formula: max(lambda_x, lambda_ef)
    key: false
    mistakes:
      - id: smaller-slenderness
        formula: min(lambda_x, lambda_ef)
        message: Стержень теряет устойчивость в плоскости большей гибкости. || A bar buckles in the plane of its greater slenderness.
  - use: centric-capacity
    with: {lambda: lambda_max}
