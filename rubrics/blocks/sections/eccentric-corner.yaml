# The corner of a stepped section that lies furthest from the neutral axis: towards the force (1) or away from it (-1).
params:
  {toward: 1, F: kN, A: cm^2, x_F: cm, y_F: cm, i_x2: cm^2, i_y2: cm^2, h_1: cm, h_2: cm, x_left: cm, x_step: cm, x_right: cm, k_left: 1, k_step: 1}
steps:
  - {let: is_right, formula: toward * x_F > 0}
  - quantity: x
    label: Абсцисса || Abscissa
    unit: cm
    formula: if(is_right, x_right, k_left >= k_step, x_left, x_step)
    also: ["if(is_right, x_right, k_left > k_step, x_left, x_step)"]
    hint: Проведите касательные к контуру параллельно нейтральной оси. || Draw the tangents to the outline that are parallel to the neutral axis.
    mistakes:
      - id: nearer-corner
        when: not is_right
        formula: if(k_left >= k_step, x_step, x_left)
        message: Соседний угол отстоит от нейтральной оси дальше. Расстояние меряют по перпендикуляру к ней. || The next corner lies further from the neutral axis. Measure at right angles to that axis.
  - quantity: y
    label: Ордината || Ordinate
    unit: cm
    formula: sign(toward * y_F) * if(x < (x_left + x_step) / 2, h_1, h_2) / 2
  - quantity: k
    label: Отношение напряжения к среднему || Ratio of the stress to the mean stress
    unit: 1
    formula: 1 + x_F * x / i_y2 + y_F * y / i_x2
    mistakes:
      - id: axial-term-left-out
        formula: x_F * x / i_y2 + y_F * y / i_x2
        message: Потеряна единица — слагаемое от продольной силы. || The 1 is lost, the term of the axial force.
      - id: radii-swapped
        formula: 1 + x_F * x / i_x2 + y_F * y / i_y2
        message: Перепутаны радиусы инерции. Координаты $x$ делят на $i_y^2$, координаты $y$ — на $i_x^2$. || The radii of gyration are swapped. The $x$ terms go over $i_y^2$, and the $y$ terms over $i_x^2$.
      - id: coordinates-unsigned
        when: toward < 0
        formula: 1 + abs(x_F * x) / i_y2 + abs(y_F * y) / i_x2
        message: Координаты подставлены по модулю. Их берут со своими знаками. || The coordinates are put in as magnitudes. They keep their signs.
  - quantity: sigma
    label: Напряжение || Stress
    unit: MPa
    formula: -F / A * k
    mistakes:
      - id: compression-positive
        formula: F / A * k
        message: Сила сжимающая, поэтому в формулу она входит со знаком минус. || The force compresses, so it enters the formula with a minus sign.
      - id: as-central
        since: 2
        formula: -F / A
        message: Это лишь среднее напряжение; изгиб не учтён. || That is only the mean stress; bending is left out.
      - id: axial-term-left-out
        since: 2
        formula: -F / A * (k - 1)
        message: Не учтено напряжение от продольной силы. || The stress from the axial force is left out.
