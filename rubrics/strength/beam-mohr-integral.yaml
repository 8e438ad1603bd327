title: Перемещения балки. Интеграл Мора и правило Верещагина || Beam displacements by Mohr's integral and Vereshchagin's rule
topic: deflections
sources: [handbook/3]
skill: mohr-integral
steps:
  - use: segments
  - use: beam-loads
  - use: beam-reactions
  - use: beam-diagrams
    change:
      Q_start: {key: false}
      Q_end: {key: false}
      Q_shape: {key: false}
      has_peak: {key: false}
      z_peak: {key: false}
      M_peak: {key: false}

  - section: Расслоение грузовой эпюры || Splitting the load diagram
    note: На каждом участке это два треугольника и, под нагрузкой $q$, параболический сегмент. Площади берутся со знаком. || On each segment these are two triangles and, under the load $q$, a parabolic segment. Areas carry their signs.
  - {let: is_loaded(j), formula: load(j) != 0}
  - for: j
    to: n
    max: 4
    title: Участок <j> || Segment <j>
    steps:
      - quantity: omega_start
        symbol: \omega_{<j>}'
        label: Площадь левого треугольника || Area of the left triangle
        unit: kN*m^2
        key: false
        formula: M_start[j] * l[j] / 2
      - quantity: omega_end
        symbol: \omega_{<j>}''
        label: Площадь правого треугольника || Area of the right triangle
        unit: kN*m^2
        key: false
        formula: M_end[j] * l[j] / 2
      - quantity: omega_load
        symbol: \omega_{<j>}^q
        label: Площадь параболического сегмента || Area of the parabolic segment
        when: is_loaded(j)
        unit: kN*m^2
        key: false
        formula: load(j) * l[j]^3 / 12
        mistakes:
          - id: parabola-as-rectangle
            formula: load(j) * l[j]^3 / 8
            message: Площадь сегмента — две трети произведения его высоты на длину. || The segment's area is two thirds of its height times its length.
          - id: parabola-as-triangle
            since: 2
            formula: load(j) * l[j]^3 / 16
            message: Параболический сегмент взят как треугольник. || The parabolic segment is taken as a triangle.
          - id: concave-parabola
            since: 2
            formula: load(j) * l[j]^3 / 24
            message: Это площадь вогнутого параболического треугольника, а здесь выпуклый сегмент. || That is the area under a concave parabola; this is a convex segment.

  - section: Единичная сила в сечении $K$ || A unit force at $K$
    figure: unit_force
    note: Сила безразмерна и направлена вниз. || The force is a pure number and points down.
  - use: unit-state
    with: {z_1: z_K, F_down: 1, M_cw: 0 m}
    suffix: _K
    sub: K

  - section: Единичная пара в сечении $T$ || A unit couple at $T$
    figure: unit_couple
    note: Пара безразмерна и направлена по часовой стрелке. || The couple is a pure number and turns clockwise.
  - use: unit-state
    with: {z_1: z_T, F_down: "0 / 1 m", M_cw: 1}
    suffix: _T
    sub: T
    change:
      R_A: {unit: 1/m}
      R_B: {unit: 1/m}
      M_A: {unit: 1}
      m_start: {unit: 1}
      m_end: {unit: 1}
      y_start: {unit: 1}
      y_end: {unit: 1}
      y_load: {unit: 1}
      product: {unit: kN*m^2}

  - section: Перемещения || Displacements
    note: Перемещение положительно, когда совпадает по направлению с единичным воздействием. || A displacement is positive when it follows the unit action.
  - use: bending-stiffness
  - quantity: v_K
    label: Прогиб сечения $K$ || Deflection at $K$
    unit: mm
    weight: 2
    formula: sum(product_K[all]) / EI
    mistakes:
      - id: products-without-signs
        formula: sum(abs(product_K[j]) for j in 1..4 if j <= n) / EI
        when: min(product_K[all]) < 0 and max(product_K[all]) > 0
        message: Произведения складывают со знаками. Где эпюры лежат по разные стороны оси, произведение отрицательно. || The products are added with their signs. Where the diagrams lie on opposite sides of the axis, the product is negative.
  - quantity: theta_T
    label: Угол поворота сечения $T$ || Slope at $T$
    unit: rad
    weight: 2
    formula: sum(product_T[all]) / EI
    mistakes:
      - id: products-without-signs
        since: 2
        formula: sum(abs(product_T[j]) for j in 1..4 if j <= n) / EI
        message: Произведения эпюр складывают с их знаками. || The products of the diagrams are added with their signs.
      - id: other-unit-state
        since: 2
        formula: sum(product_K[all]) / (EI * 1 m)
        message: Для угла поворота нужна эпюра от единичной пары, а не от единичной силы. || A slope takes the diagram of the unit couple, not of the unit force.
