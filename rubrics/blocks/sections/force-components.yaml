# The magnitudes of a force's components; alpha runs from x towards y.
params: {F: kN, alpha: deg}
skill: force-components
steps:
  - quantity: F_x
    label: Горизонтальная составляющая || Horizontal component
    unit: kN
    formula: F * abs(cos(alpha))
    mistakes:
      - id: components-swapped
        formula: F * abs(sin(alpha))
        message: Это вертикальная составляющая. Угол отсчитан от горизонтальной оси. || That is the vertical component. The angle is measured from the horizontal axis.
      - id: signed-component
        when: cos(alpha) < 0
        formula: F * cos(alpha)
        message: Здесь нужен модуль составляющей. Её знак учитывают в уравнениях равновесия. || The magnitude is asked here. Its sign goes into the equations of equilibrium.
  - quantity: F_y
    label: Вертикальная составляющая || Vertical component
    unit: kN
    formula: F * abs(sin(alpha))
    mistakes:
      - id: components-swapped
        formula: F * abs(cos(alpha))
        message: Это горизонтальная составляющая. Угол отсчитан от горизонтальной оси. || That is the horizontal component. The angle is measured from the horizontal axis.
      - id: signed-component
        when: sin(alpha) < 0
        formula: F * sin(alpha)
        message: Здесь нужен модуль составляющей. Её знак учитывают в уравнениях равновесия. || The magnitude is asked here. Its sign goes into the equations of equilibrium.
