title: Критическая сила и запас устойчивости стойки || A column's critical force and safety factor
topic: buckling
sources: [handbook/5, buckling-lecture/14.3, buckling-lecture/14.4]
steps:
  - section: Сечение || The section
    skill: section-properties
  - use: bar-section
  - quantity: i_x
    label: Радиус инерции относительно оси $x$ || Radius of gyration about $x$
    unit: cm
    key: false
    formula: sqrt(I_x / A)
  - {quantity: i_y, label: Радиус инерции относительно оси $y$ || Radius of gyration about $y$, unit: cm, key: false, formula: sqrt(I_y / A)}

  - section: Прочность ослабленного сечения || Strength of the weakened section
    skill: net-section
  - let: pierced
    formula: match(shape, 'rectangle', b, 'circle', d, 'ring', 2 * t, 'box', 2 * t, member.s)
  - quantity: A_net
    label: Площадь нетто || Net area
    symbol: A_{нт} || A_{net}
    unit: cm^2
    formula: A - d_0 * pierced
    mistakes:
      - id: hole-as-circle
        formula: A - pi * d_0^2 / 4
        message: В поперечном сечении отверстие выглядит полосой, а не кругом. || In the cross-section the hole is a strip, not a circle.
      - id: one-wall-pierced
        since: 2
        formula: A - d_0 * t
        when: shape == 'ring' or shape == 'box'
        message: Сквозное отверстие проходит через обе стенки. || A hole right through pierces both walls.
      - id: hole-through-depth
        since: 2
        formula: A - d_0 * h
        when: shape == 'rectangle'
        message: Отверстие идёт вдоль другой стороны сечения. || The hole runs along the section's other side.
  - quantity: sigma
    label: Напряжение в ослабленном сечении (модуль) || Stress in the weakened section (magnitude)
    unit: MPa
    formula: F / A_net
    mistakes:
      - {id: gross-area-for-strength, formula: F / A, message: Прочность проверяют по площади нетто. || Strength is checked on the net area.}
  - {check: strong, label: Прочность обеспечена || The column is strong enough, formula: sigma <= with_overstress(sigma_adm)}

  - section: Гибкость || Slenderness
    skill: slenderness
  - {use: effective-length, with: {ends: ends_x}, suffix: _x, sub: x, of: ось $x$ || axis $x$}
  - {use: effective-length, with: {ends: ends_y}, suffix: _y, sub: y, of: ось $y$ || axis $y$}
  - quantity: lambda_x
    label: Гибкость относительно оси $x$ || Slenderness about $x$
    unit: 1
    formula: mu_x * l / i_x
    mistakes:
      - {id: ends-of-other-plane, formula: mu_y * l / i_x, message: "Проверьте коэффициент длины: в каждой плоскости он свой, по её закреплениям. || Check the length factor: each plane has its own, by its end conditions."}
  - quantity: lambda_y
    label: Гибкость относительно оси $y$ || Slenderness about $y$
    unit: 1
    formula: mu_y * l / i_y
    mistakes:
      - id: ends-of-other-plane
        since: 2
        formula: mu_x * l / i_y
        message: "Проверьте коэффициент длины: в каждой плоскости он свой, по её закреплениям. || Check the length factor: each plane has its own, by its end conditions."
  - choice: weak_axis
    label: Стойка теряет устойчивость, изгибаясь относительно оси || The column buckles by bending about the axis
    options: {x: $x$ || $x$, y: $y$ || $y$}
    formula: largest('x', lambda_x, 'y', lambda_y)
  - {let: lambda, formula: "if(weak_axis == 'x', lambda_x, lambda_y)"}

  - section: Критическая сила и запас устойчивости || The critical force and the safety factor
    skill: critical-force
  - {let: law, formula: "row(yasinsky_handbook, material)"}
  - use: critical-force
    with: {may_yield: material == 'St3'}
  - {check: stable, label: Устойчивость обеспечена || The column is stable enough, formula: with_overstress(n_st) >= n_adm}
