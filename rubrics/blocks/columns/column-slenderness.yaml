# The greater slenderness of a solid column.
params: {l: m, l_ef_x: m, l_ef_y: m, i_x: cm, i_y: cm}
skill: column-stability
steps:
  - use: column-axis
    with: {l_ef: l_ef_x, i: i_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
    key: false
  - use: column-axis
    with: {l_ef: l_ef_y, i: i_y}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
    key: false
  - quantity: lambda_max
    label: Наибольшая гибкость || Greatest slenderness
    unit: 1
    formula: max(lambda_x, lambda_y)
    mistakes:
      - id: smaller-slenderness
        formula: min(lambda_x, lambda_y)
        message: Стержень теряет устойчивость в плоскости большей гибкости. || A bar buckles in the plane of its greater slenderness.
      - id: actual-length
        formula: l / min(i_x, i_y)
        when: l != l_ef_x or l != l_ef_y
        message: Взята геометрическая длина вместо расчётной. || The actual length stands in place of the effective one.
