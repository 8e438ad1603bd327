# A diagonal that spans `b` across the column and `l_s` along it.
params: {b: mm, l_s: mm}
skill: lacing
steps:
  - quantity: l_d
    label: Длина раскоса || Length of a diagonal
    unit: mm
    formula: sqrt(b^2 + l_s^2)
    mistakes:
      - id: two-panels
        formula: sqrt(b^2 + 4 * l_s^2)
        message: Один раскос перекрывает одну панель, а не две. || One diagonal spans one panel, not two.
      - id: half-panel
        since: 2
        formula: sqrt(b^2 + l_s^2 / 4)
        message: Раскос перекрывает всю длину панели. || A diagonal spans the panel's whole length.
  - quantity: sin_alpha
    symbol: \sin\alpha
    label: Синус угла между раскосом и ветвью || Sine of the angle between a diagonal and a branch
    unit: 1
    formula: b / l_d
    mistakes:
      - id: cosine-for-sine
        formula: l_s / l_d
        when: l_s != b
        message: "Это косинус: против угла с ветвью лежит ширина колонны. || That is the cosine: the column's width lies opposite the angle with the branch."
      - id: tangent-for-sine
        since: 2
        formula: b / l_s
        message: Это тангенс; для синуса делят на длину раскоса. || That is the tangent; for the sine, divide by the diagonal's length.
