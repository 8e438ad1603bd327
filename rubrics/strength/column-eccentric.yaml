title: Внецентренно сжатая колонна || An eccentrically loaded column
topic: combined-loading
sources: [katkalo-2022/3.2]
steps:
  - section: Геометрические характеристики сечения || Properties of the section
    skill: section-properties
  - {let: A_1, formula: b_1 * h_1}
  - {let: A_2, formula: b_2 * h_2}
  - {let: x_2, formula: b_1 + b_2 / 2}
  - let: A_n
    formula: match(notch, 'rectangle', b_n * h_n, 'triangle', b_n * h_n / 2, 0)
  - let: x_n
    formula: match(notch, 'rectangle', b_n / 2, 'triangle', b_n / 3, 0)
  - quantity: A
    label: Площадь || Area
    unit: cm^2
    formula: A_1 + A_2 - A_n
    mistakes:
      - id: notch-added
        when: notch != 'none'
        formula: A_1 + A_2 + A_n
        message: Площадь выреза прибавлена, а её нужно вычесть. || The notch's area is added, but it must be taken away.
      - id: notch-left-out
        when: notch != 'none'
        formula: A_1 + A_2
        message: Не учтён вырез. || The notch is left out.
  - quantity: x_c
    label: От левой грани до центра тяжести || From the left face to the centroid
    symbol: x_C
    unit: cm
    key: false
    formula: (A_1 * (b_1 / 2) + A_2 * x_2 - A_n * x_n) / A
    mistakes:
      - id: part-from-own-edge
        formula: (A_1 * (b_1 / 2) + A_2 * (b_2 / 2) - A_n * x_n) / A
        message: Центр правой части отсчитан от её собственного края. Все расстояния берут от одной оси. || The right part's centre is measured from its own edge. All distances run from one axis.
      - id: centroid-at-mid-width
        since: 2
        formula: (b_1 + b_2) / 2
        message: "Сечение несимметрично: центр тяжести не посередине. || The section is unsymmetric: its centroid is not at the middle."
      - id: notch-left-out
        since: 2
        formula: (A_1 * b_1 / 2 + A_2 * x_2) / (A_1 + A_2)
        when: A_n > 0
        message: Вырез не учтён. || The notch is left out.
      - id: centroids-averaged
        since: 2
        formula: (b_1 / 2 + x_2) / 2
        message: Центры тяжести частей входят с весами, равными их площадям. || The parts' centroids are weighted by their areas.
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Moment of inertia about $x$
    unit: cm^4
    key: false
    formula: b_1 * h_1^3 / 12 + b_2 * h_2^3 / 12 - match(notch, 'rectangle', b_n * h_n^3 / 12, 'triangle', b_n * h_n^3 / 48, 0)
    mistakes:
      - id: sides-swapped
        since: 2
        formula: h_1 * b_1^3 / 12 + h_2 * b_2^3 / 12 - match(notch, 'rectangle', h_n * b_n^3 / 12, 'triangle', h_n * b_n^3 / 36, 0)
        message: В куб возводят размер поперёк оси. || The size across the axis is the one that is cubed.
  - let: I_own
    formula: match(notch, 'rectangle', h_n * b_n^3 / 12, 'triangle', h_n * b_n^3 / 36, 0)
  - quantity: I_y
    label: Момент инерции относительно центральной оси $y$ || Moment of inertia about the central $y$ axis
    unit: cm^4
    key: false
    formula: h_1 * b_1^3 / 12 + A_1 * (b_1 / 2 - x_c)^2 + h_2 * b_2^3 / 12 + A_2 * (x_2 - x_c)^2 - I_own - A_n * (x_n - x_c)^2
    mistakes:
      - id: no-parallel-axis-terms
        formula: h_1 * b_1^3 / 12 + h_2 * b_2^3 / 12 - I_own
        message: Сложены только собственные моменты инерции. Оси частей не совпадают с центральной, нужны слагаемые $a^2 A$. || Only the parts' own moments are added. Their axes are off the central one, so the terms $a^2 A$ are needed.
      - id: about-left-face
        since: 2
        formula: h_1 * b_1^3 / 3 + h_2 * b_2^3 / 12 + A_2 * x_2^2 - I_own - A_n * x_n^2
        message: Расстояния отсчитывают от центральной оси, а не от грани. || Distances are measured from the central axis, not from the face.
      - id: notch-left-out
        since: 2
        formula: h_1 * b_1^3 / 12 + A_1 * (b_1 / 2 - x_c)^2 + h_2 * b_2^3 / 12 + A_2 * (x_2 - x_c)^2
        when: A_n > 0
        message: Вырез не учтён. || The notch is left out.
      - id: notch-added
        since: 2
        formula: h_1 * b_1^3 / 12 + A_1 * (b_1 / 2 - x_c)^2 + h_2 * b_2^3 / 12 + A_2 * (x_2 - x_c)^2 + I_own + A_n * (x_n - x_c)^2
        when: A_n > 0
        message: Вырез вычитают. || A notch is subtracted.
  - quantity: i_x2
    label: Квадрат радиуса инерции относительно оси $x$ || Squared radius of gyration about $x$
    symbol: i_x^2
    unit: cm^2
    formula: I_x / A
  - quantity: i_y2
    label: Квадрат радиуса инерции относительно оси $y$ || Squared radius of gyration about $y$
    symbol: i_y^2
    unit: cm^2
    formula: I_y / A

  - section: Нейтральная ось || The neutral axis
    skill: eccentric-compression
    note: Все координаты — от центра тяжести, со знаком. || Every coordinate is signed and runs from the centroid.
  - quantity: x_F
    label: Абсцисса силы || Abscissa of the force
    unit: cm
    formula: x_load - x_c
    mistakes:
      - id: from-edge
        when: x_load > 0
        formula: x_load
        message: Координата взята от грани сечения, а нужна от центра тяжести. || The coordinate runs from the face of the section, but it must run from the centroid.
      - id: from-mid-width
        since: 2
        formula: x_load - (b_1 + b_2) / 2
        message: Координаты отсчитывают от центра тяжести, а он не посередине ширины. || Coordinates are measured from the centroid, which is not at mid-width.
  - quantity: y_F
    label: Ордината силы || Ordinate of the force
    unit: cm
    formula: y_load
  - quantity: X_0
    label: Отрезок нейтральной оси на оси $x$ || Intercept of the neutral axis on $x$
    unit: cm
    formula: -i_y2 / x_F
    mistakes:
      - id: radii-swapped
        formula: -i_x2 / x_F
        message: Перепутаны радиусы инерции. С координатой $x$ в паре идёт $i_y$. || The radii of gyration are swapped. The coordinate $x$ pairs with $i_y$.
      - id: same-side-as-force
        formula: i_y2 / x_F
        message: Потерян знак. Нейтральная ось и сила лежат по разные стороны от центра тяжести. || A sign is lost. The neutral axis and the force lie on opposite sides of the centroid.
  - quantity: Y_0
    label: Отрезок нейтральной оси на оси $y$ || Intercept of the neutral axis on $y$
    unit: cm
    formula: -i_x2 / y_F
    mistakes:
      - id: radii-swapped
        formula: -i_y2 / y_F
        message: Перепутаны радиусы инерции. С координатой $y$ в паре идёт $i_x$. || The radii of gyration are swapped. The coordinate $y$ pairs with $i_x$.
      - id: same-side-as-force
        formula: i_x2 / y_F
        message: Потерян знак. Нейтральная ось и сила лежат по разные стороны от центра тяжести. || A sign is lost. The neutral axis and the force lie on opposite sides of the centroid.

  - section: Опасные точки и напряжения || Critical points and stresses
    skill: eccentric-compression
    note: A — наиболее сжатая точка, B — наиболее растянутая. Растяжение положительно. || A is the most compressed point and B the most stretched. Tension is positive.
  - {let: x_left, formula: -x_c}
  - {let: x_step, formula: b_1 - x_c}
  - {let: x_right, formula: b_1 + b_2 - x_c}
  # Only two corners on the left side can rival each other: the one further out, and the one further up or down.
  - {let: k_left, formula: abs(x_F) * -x_left / i_y2 + abs(y_F) * h_1 / 2 / i_x2}
  - {let: k_step, formula: abs(x_F) * -x_step / i_y2 + abs(y_F) * h_2 / 2 / i_x2}
  - use: eccentric-corner
    with: {toward: 1}
    names: {x: x_A, y: y_A, k: k_A, sigma: sigma_A}
    sub: A
    of: точка A || point A
  - use: eccentric-corner
    with: {toward: -1}
    names: {x: x_B, y: y_B, k: k_B, sigma: sigma_B}
    sub: B
    of: точка B || point B

  - section: Проверка прочности || The strength check
    skill: eccentric-compression
  - quantity: sigma_adm_c
    label: Предельное напряжение при сжатии || Stress allowed in compression
    symbol: '[\sigma]_{сж} || [\sigma]_c'
    unit: MPa
    formula: R_c * gamma_c
  - quantity: sigma_adm_t
    label: Предельное напряжение при растяжении || Stress allowed in tension
    symbol: '[\sigma]_р || [\sigma]_t'
    unit: MPa
    formula: R_t * gamma_c
  - check: ok_c
    label: Прочность на сжатие обеспечена || Strong enough in compression
    formula: abs(sigma_A) <= with_overstress(sigma_adm_c)
  - check: ok_t
    label: Прочность на растяжение обеспечена || Strong enough in tension
    formula: abs(sigma_B) <= with_overstress(sigma_adm_t)
  - check: ok
    label: Прочность колонны обеспечена || The column is strong enough
    formula: ok_c and ok_t
    mistakes:
      - id: one-condition-enough
        formula: ok_c or ok_t
        message: Одного условия мало, должны выполняться оба. || One condition is not enough; both must hold.

  - section: Допускаемая сила || The allowable force
    skill: eccentric-compression
  - quantity: F_adm_c
    label: По прочности на сжатие || By the strength in compression
    symbol: '[F]_{сж} || [F]_c'
    unit: kN
    formula: A * sigma_adm_c / abs(k_A)
    also: [F * sigma_adm_c / abs(sigma_A)]
    mistakes:
      - id: as-central
        formula: A * sigma_adm_c
        message: Так считают при центральном сжатии. Здесь напряжение в опасной точке больше среднего. || That holds for a central force. Here the stress at the critical point is above the mean.
  - quantity: F_adm_t
    label: По прочности на растяжение || By the strength in tension
    symbol: '[F]_р || [F]_t'
    unit: kN
    formula: A * sigma_adm_t / abs(k_B)
    also: [F * sigma_adm_t / abs(sigma_B)]
    mistakes:
      - id: wrong-point
        formula: A * sigma_adm_t / abs(k_A)
        message: Сопротивление растяжению сопоставляют с растянутой точкой, а взята сжатая. || The resistance in tension goes with the stretched point, but the compressed one is used.
      - id: as-central
        since: 2
        formula: A * sigma_adm_t
        message: "Сила приложена с эксцентриситетом: напряжения не равномерны. || The force is eccentric, so the stress is not uniform."
  - quantity: F_adm
    label: Допускаемая сила || Allowable force
    symbol: '[F]'
    unit: kN
    formula: min(F_adm_c, F_adm_t)
    mistakes:
      - id: larger-force
        formula: max(F_adm_c, F_adm_t)
        message: При большей из двух сил второе условие прочности нарушено. || Under the larger of the two forces the other condition fails.

  - section: Ядро сечения || The kern
    skill: kern
    figure: kern
    note: "Касательные идут по часовой стрелке: 1 — левая грань, 2 — верхняя наклонная, 3 — верх, 4 — правая грань, 5 — низ, 6 — нижняя наклонная. || The tangents run clockwise: 1 the left face, 2 the upper slanted one, 3 the top, 4 the right face, 5 the bottom, 6 the lower slanted one."
  - quantity: x_ext
    label: Расстояние от левой грани до пересечения касательной 2 с осью $x$ || Distance from the left face to where tangent 2 meets $x$
    note: Без знака, хотя точка лежит левее грани. || Unsigned, although the point lies left of the face.
    symbol: e
    unit: cm
    formula: b_1 * h_1 / (h_2 - h_1)
    hint: Наклонная касательная проходит через два выступающих угла. Найдите подобные треугольники. || The slanted tangent passes through two outer corners. Look for similar triangles.
  - for: j
    to: 6
    title: Касательная <j> || Tangent <j>
    steps:
      - {let: cuts_x, formula: j != 3 and j != 5}
      - {let: cuts_y, formula: j != 1 and j != 4}
      - quantity: X_t
        when: cuts_x
        label: Отрезок на оси $x$ || Intercept on $x$
        symbol: X_{<j>}
        unit: cm
        formula: match(j, 1, x_left, 2, -(x_ext + x_c), 4, x_right, X_t[2])
      - quantity: Y_t
        when: cuts_y
        label: Отрезок на оси $y$ || Intercept on $y$
        symbol: Y_{<j>}
        unit: cm
        formula: match(j, 2, -X_t * (h_2 - h_1) / (2 * b_1), 3, h_2 / 2, 5, -h_2 / 2, -Y_t[2])
        also: ["match(j, 2, -X_t * h_1 / (2 * x_ext), 3, h_2 / 2, 5, -h_2 / 2, X_t * (h_2 - h_1) / (2 * b_1))"]
      - quantity: x_k
        label: Абсцисса вершины ядра || Abscissa of the kern's vertex
        symbol: x_{я<j>} || x_{k<j>}
        unit: cm
        formula: if(cuts_x, -i_y2 / X_t, 0)
        mistakes:
          - id: radii-swapped
            when: cuts_x
            formula: -i_x2 / X_t
            message: Перепутаны радиусы инерции. С отрезком на оси $x$ в паре идёт $i_y$. || The radii of gyration are swapped. The intercept on $x$ pairs with $i_y$.
          - id: vertex-on-tangent-side
            when: cuts_x
            formula: i_y2 / X_t
            message: Вершина ядра и её касательная лежат по разные стороны от центра тяжести. || A vertex of the kern and its tangent lie on opposite sides of the centroid.
          - id: intercept-from-left-face
            since: 2
            formula: -i_y2 / (X_t + x_c)
            when: cuts_x
            message: Отрезок касательной отсчитывают от центра тяжести, а не от грани. || The tangent's intercept is measured from the centroid, not from the face.
      - quantity: y_k
        label: Ордината вершины ядра || Ordinate of the kern's vertex
        symbol: y_{я<j>} || y_{k<j>}
        unit: cm
        formula: if(cuts_y, -i_x2 / Y_t, 0)
        mistakes:
          - id: radii-swapped
            when: cuts_y
            formula: -i_y2 / Y_t
            message: Перепутаны радиусы инерции. С отрезком на оси $y$ в паре идёт $i_x$. || The radii of gyration are swapped. The intercept on $y$ pairs with $i_x$.
          - id: vertex-on-tangent-side
            when: cuts_y
            formula: i_x2 / Y_t
            message: Вершина ядра и её касательная лежат по разные стороны от центра тяжести. || A vertex of the kern and its tangent lie on opposite sides of the centroid.
