title: Геометрические характеристики составного сечения || Properties of a composite section
topic: sections
sources: [handbook/1]
steps:
  - let: drawn
    formula: family == 'figures'
  - let: thin
    formula: family == 'thin'
  # Part 3 is a cut-out among figures, and solid in the other families.
  - let: total(first, second, third)
    formula: if(drawn, first + second - third, first + second + third)

  - for: j
    to: 3
    title: Часть <j> || Part <j>
    steps:
      - section: Характеристики частей || The parts
        skill: section-properties
        note: Вырез считайте сплошной фигурой; вычитайте его в суммах. || Treat a cut-out as a solid figure, and subtract it in the sums.
      - {let: fig, formula: "if(j == 3, hole, cap)"}
      - {let: wide, formula: "nth(j, b, b_2, b_3)"}
      - {let: high, formula: "nth(j, h, h_2, h_3)"}
      - {let: mirrored, formula: "if(j == 3, hole_side, cap_side) == 'right'"}
      - {let: rolled, formula: "if(j == 3, corner, member)"}
      - {let: turned, formula: "if(j == 3, legs == 'long-flat', post == 'lying-channel')"}
      - {let: rolled_I_y, formula: "if(j == 3 and legs == 'equal', rolled.Ix, rolled.Iy)"}
      - {let: from_upright_leg, formula: "match(legs, 'equal', corner.z0, 'long-upright', corner.x0, corner.y0)"}
      - {let: from_flat_leg, formula: "match(legs, 'equal', corner.z0, 'long-upright', corner.y0, corner.x0)"}
      - quantity: A_part
        label: Площадь || Area
        symbol: A_<j>
        unit: cm^2
        key: false
        formula: >-
          if(j == 1, b * h, drawn, fig.k_A * wide * high,
          thin, if(j == 3, l_3 * t_3, shell == 'ring', 2 * pi * r * delta, 2 * theta * r * delta),
          rolled.A)
      - quantity: x
        label: Абсцисса центра тяжести в осях $x'y'$ || Abscissa of its centroid in the axes $x'y'$
        symbol: x'_<j>
        unit: cm
        key: false
        formula: >-
          if(j == 1, b / 2,
          drawn, if(j == 3 and fig.k_Ixy == 0, c, mirrored, b - fig.k_x * wide, fig.k_x * wide),
          thin, if(j == 2, c_2, b + l_3 / 2 * sin(beta)),
          j == 2, match(post, 'i-beam', member.b / 2, 'channel', member.z0, member.h / 2),
          b - from_upright_leg)
        mistakes:
          - id: centroid-from-wrong-side
            when: j > 1 and drawn and fig.k_Ixy != 0
            formula: if(mirrored, b - (1 - fig.k_x) * wide, (1 - fig.k_x) * wide)
            message: Центр тяжести этой фигуры лежит ближе к прямому углу. || This figure's centroid lies nearer to its right angle.
          - id: centroid-at-the-middle
            since: 2
            formula: if(mirrored, b - wide / 2, wide / 2)
            when: drawn and j > 1
            message: Центр тяжести этой фигуры лежит не посередине её ширины. || This figure's centroid is not at the middle of its width.
      - quantity: y
        label: Ордината центра тяжести в осях $x'y'$ || Ordinate of its centroid in the axes $x'y'$
        symbol: y'_<j>
        unit: cm
        key: false
        formula: >-
          if(j == 1, h / 2,
          thin and j == 2, if(shell == 'ring', h + r + delta / 2, h - r * cos(theta) + r * sin(theta) / theta),
          thin, if(strip_side == 'above', h + l_3 / 2 * cos(beta), -l_3 / 2 * cos(beta)),
          j == 2, h + if(drawn, fig.k_y * high, turned, member.z0, member.h / 2),
          drawn, if(fig.k_y == 0.5, e, fig.k_y > 0.5, e_0 + fig.k_y * high, fig.k_y * high),
          angle_side == 'above', h + from_flat_leg, -from_flat_leg)
        mistakes:
          - id: ordinate-from-own-base
            when: j == 2 and not thin
            formula: if(drawn, fig.k_y * high, turned, member.z0, member.h / 2)
            message: Ордината отсчитана от основания самой части, а нужно от оси $x'$. || The ordinate is measured from the part's own base, not from the axis $x'$.
          - id: centre-of-the-arc
            when: j == 2 and thin and shell == 'arc'
            formula: h - r * cos(theta)
            message: Это ордината центра окружности; центр тяжести дуги лежит выше. || That is the circle's centre; the arc's centroid lies above it.
          - id: centroid-at-the-middle
            since: 2
            formula: h + high / 2
            when: drawn and j == 2
            message: Центр тяжести этой фигуры лежит не посередине её высоты. || This figure's centroid is not at the middle of its height.
          - id: centroid-from-the-top
            since: 2
            formula: h + (1 - fig.k_y) * high
            when: drawn and j == 2
            message: Расстояние до центра тяжести отложено от вершины, а не от основания. || The centroid's distance is set off from the top, not from the base.
          - id: solid-half-disc
            since: 2
            formula: h - r * cos(theta) + 4 * r * sin(theta)^3 / (3 * (2 * theta - sin(2 * theta)))
            when: thin and j == 2 and shell != 'ring'
            message: Это центр тяжести сплошного сегмента, а здесь тонкая дуга. || That is the centroid of a solid segment; this is a thin arc.
      - quantity: I_x_own
        label: Момент инерции относительно своей горизонтальной оси || Moment of inertia about its own horizontal axis
        symbol: I_{x<j>}
        unit: cm^4
        formula: >-
          if(j == 1, b * h^3 / 12, drawn, fig.k_Ix * wide * high^3,
          thin, if(j == 3, t_3 * l_3^3 / 12 * cos(beta)^2, shell == 'ring', pi * delta * r^3,
          delta * r^3 / 2 * (2 * theta + sin(2 * theta) - 4 * sin(theta)^2 / theta)),
          turned, rolled_I_y, rolled.Ix)
        mistakes:
          - id: turned-profile-axes
            when: j > 1 and family == 'rolled' and turned
            formula: rolled.Ix
            message: Профиль повёрнут на 90°, поэтому оси сортамента меняются местами. || The profile is turned by 90°, so the table's axes change places.
          - id: strip-not-turned
            since: 2
            formula: t_3 * l_3^3 / 12
            when: thin and j == 3
            message: "Полоса наклонена: нужен момент инерции относительно горизонтальной оси. || The strip is inclined: its moment about the horizontal axis is needed."
          - id: about-the-base
            since: 2
            formula: (fig.k_Ix + fig.k_A * fig.k_y^2) * wide * high^3
            when: drawn and j > 1 and fig.k_A != 0.5
            message: Это момент инерции относительно основания фигуры, а не её центральной оси. || That is the moment about the figure's base, not about its own central axis.
      - quantity: I_y_own
        label: Момент инерции относительно своей вертикальной оси || Moment of inertia about its own vertical axis
        symbol: I_{y<j>}
        unit: cm^4
        formula: >-
          if(j == 1, b^3 * h / 12, drawn, fig.k_Iy * wide^3 * high,
          thin, if(j == 3, t_3 * l_3^3 / 12 * sin(beta)^2, shell == 'ring', pi * delta * r^3,
          delta * r^3 / 2 * (2 * theta - sin(2 * theta))),
          turned, rolled.Ix, rolled_I_y)
        mistakes:
          - id: turned-profile-axes
            since: 2
            formula: rolled_I_y
            when: not drawn and not thin and j > 1 and turned
            message: Профиль повёрнут, поэтому оси таблицы поменялись местами. || The profile is turned, so the table's axes have changed places.
      - quantity: I_xy_own
        label: Центробежный момент инерции в своих осях || Product of inertia about its own axes
        symbol: I_{xy<j>}
        skill: principal-axes
        unit: cm^4
        when: j > 1 and if(drawn, fig.k_Ixy != 0, j == 3)
        hint: Знак плюс, если фигура вытянута в первую и третью четверти своих осей. || It is positive if the figure stretches into the first and third quadrants of its own axes.
        formula: >-
          if(drawn, if(mirrored, -fig.k_Ixy, fig.k_Ixy) * wide^2 * high^2,
          thin, if(strip_side == 'above', t_3, -t_3) * l_3^3 / 24 * sin(2 * beta),
          angle_side == 'above', corner.Ixy, -corner.Ixy)
  - let: own_product(k)
    formula: if(drawn, if(if(k == 2, cap, hole).k_Ixy != 0, I_xy_own[k], 0), k == 3, I_xy_own[k], 0)

  - section: Центр тяжести || The centroid
    skill: section-properties
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: total(A_part[1], A_part[2], A_part[3])
    mistakes:
      - {id: hole-added, when: drawn, formula: "sum(A_part[all])", message: Площадь выреза вычитается. || A cut-out's area is subtracted.}
  - quantity: S_y
    label: Статический момент относительно оси $y'$ || First moment about the axis $y'$
    symbol: S_{y'}
    unit: cm^3
    key: false
    formula: total(A_part[1] * x[1], A_part[2] * x[2], A_part[3] * x[3])
  - quantity: S_x
    label: Статический момент относительно оси $x'$ || First moment about the axis $x'$
    symbol: S_{x'}
    unit: cm^3
    key: false
    formula: total(A_part[1] * y[1], A_part[2] * y[2], A_part[3] * y[3])
  - quantity: x_c
    label: Абсцисса центра тяжести || Abscissa of the centroid
    symbol: x'_C
    unit: cm
    formula: S_y / A
    mistakes:
      - {id: first-moments-swapped, formula: S_x / A, message: "Абсциссу даёт статический момент относительно оси $y'$. || The abscissa comes from the first moment about the axis $y'$."}
      - id: centroids-averaged
        since: 2
        formula: (x[1] + x[2] + x[3]) / 3
        message: Центры тяжести частей входят с весами, равными их площадям. || The parts' centroids are weighted by their areas.
  - quantity: y_c
    label: Ордината центра тяжести || Ordinate of the centroid
    symbol: y'_C
    unit: cm
    formula: S_x / A
    mistakes:
      - id: centroids-averaged
        since: 2
        formula: (y[1] + y[2] + y[3]) / 3
        message: Центры тяжести частей входят с весами, равными их площадям. || The parts' centroids are weighted by their areas.

  - section: Моменты инерции относительно центральных осей || Moments of inertia about the central axes
    skill: section-properties
  - for: j
    to: 3
    steps:
      - {quantity: dx, label: Абсцисса центра части <j> в осях $xy$ || Abscissa of part <j> in the axes $xy$, symbol: x_<j>, unit: cm, key: false, formula: "x[j] - x_c"}
      - {quantity: dy, label: Ордината центра части <j> в осях $xy$ || Ordinate of part <j> in the axes $xy$, symbol: y_<j>, unit: cm, key: false, formula: "y[j] - y_c"}
  - {let: about_x(k), formula: "I_x_own[k] + A_part[k] * dy[k]^2"}
  - {let: about_y(k), formula: "I_y_own[k] + A_part[k] * dx[k]^2"}
  - {let: shift(k), formula: "A_part[k] * dx[k] * dy[k]"}
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Moment of inertia about the axis $x$
    unit: cm^4
    formula: total(about_x(1), about_x(2), about_x(3))
    mistakes:
      - id: no-parallel-axis-term
        formula: total(I_x_own[1], I_x_own[2], I_x_own[3])
        message: Сложены только собственные моменты инерции; добавьте слагаемые от переноса осей. || Only the parts' own moments are added; the parallel-axis terms are missing.
      - id: hole-added
        when: drawn
        formula: about_x(1) + about_x(2) + about_x(3)
        message: Вырез вычитается вместе со слагаемым от переноса осей. || A cut-out is subtracted, together with its parallel-axis term.
      - id: shift-from-auxiliary-axis
        since: 2
        formula: total(I_x_own[1] + A_part[1] * y[1]^2, I_x_own[2] + A_part[2] * y[2]^2, I_x_own[3] + A_part[3] * y[3]^2)
        message: Расстояния отсчитывают от центральной оси, а не от вспомогательной. || Distances are measured from the central axis, not from the auxiliary one.
      - id: shifts-along-the-axis
        since: 2
        formula: total(I_x_own[1] + A_part[1] * dx[1]^2, I_x_own[2] + A_part[2] * dx[2]^2, I_x_own[3] + A_part[3] * dx[3]^2)
        message: Расстояние до оси $x$ — это ордината, а не абсцисса. || The distance from the axis $x$ is an ordinate, not an abscissa.
      - id: own-inertia-left-out
        since: 2
        formula: total(A_part[1] * dy[1]^2, A_part[2] * dy[2]^2, A_part[3] * dy[3]^2)
        message: Учтён только перенос осей; нужны и собственные моменты инерции частей. || Only the parallel-axis terms are counted; the parts' own moments are needed too.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Moment of inertia about the axis $y$
    unit: cm^4
    formula: total(about_y(1), about_y(2), about_y(3))
    mistakes:
      - id: shift-from-auxiliary-axis
        formula: total(I_y_own[1] + A_part[1] * x[1]^2, I_y_own[2] + A_part[2] * x[2]^2, I_y_own[3] + A_part[3] * x[3]^2)
        message: Расстояния взяты до вспомогательной оси, а нужно до центральной. || The distances are taken to the auxiliary axis instead of the central one.
      - id: no-parallel-axis-term
        since: 2
        formula: total(I_y_own[1], I_y_own[2], I_y_own[3])
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
      - id: hole-added
        since: 2
        formula: about_y(1) + about_y(2) + about_y(3)
        when: drawn
        message: Отверстие вычитают. || A hole is subtracted.
      - id: shifts-along-the-axis
        since: 2
        formula: total(I_y_own[1] + A_part[1] * dy[1]^2, I_y_own[2] + A_part[2] * dy[2]^2, I_y_own[3] + A_part[3] * dy[3]^2)
        message: Расстояние до оси $y$ — это абсцисса, а не ордината. || The distance from the axis $y$ is an abscissa, not an ordinate.
  - quantity: I_xy
    label: Центробежный момент инерции || Product of inertia
    symbol: I_{xy}
    skill: principal-axes
    unit: cm^4
    formula: total(shift(1), shift(2) + own_product(2), shift(3) + own_product(3))
    mistakes:
      - id: own-product-left-out
        formula: total(shift(1), shift(2), shift(3))
        message: У несимметричной части есть собственный центробежный момент. || An unsymmetric part has a product of inertia of its own.
      - id: shifts-without-signs
        since: 2
        formula: total(abs(shift(1)), abs(shift(2)) + own_product(2), abs(shift(3)) + own_product(3))
        message: Координаты центров тяжести берут с их знаками. || The centroids' coordinates are taken with their signs.

  - section: Главные оси и главные моменты инерции || Principal axes and moments
    skill: principal-axes
    figure: axes
  - quantity: alpha_0
    label: Угол поворота главных осей || Angle of the principal axes
    unit: deg
    note: От оси $x$ к оси $u$, против часовой стрелки, от −45° до 45°. || From $x$ to $u$, anticlockwise, between −45° and 45°.
    formula: atan(-2 * I_xy / (I_x - I_y)) / 2
    mistakes:
      - {id: double-angle, formula: "atan(-2 * I_xy / (I_x - I_y))", message: "Формула даёт двойной угол. || The formula gives twice the angle."}
  - {let: spread, formula: "sqrt((I_x - I_y)^2 + 4 * I_xy^2)"}
  - quantity: I_max
    label: Наибольший главный момент инерции || Greater principal moment
    symbol: I_{\max}
    unit: cm^4
    formula: (I_x + I_y) / 2 + spread / 2
    mistakes:
      - {id: root-not-halved, formula: (I_x + I_y) / 2 + spread, message: Перед корнем стоит множитель 1/2. || The root has a factor of 1/2 before it.}
      - id: product-left-out
        since: 2
        formula: max(I_x, I_y)
        message: Центробежный момент не равен нулю, поэтому оси $x$ и $y$ не главные. || The product of inertia is not zero, so $x$ and $y$ are not the principal axes.
  - quantity: I_min
    label: Наименьший главный момент инерции || Lesser principal moment
    symbol: I_{\min}
    unit: cm^4
    formula: (I_x + I_y) / 2 - spread / 2
    also: [I_x + I_y - I_max]
    mistakes:
      - id: product-left-out
        since: 2
        formula: min(I_x, I_y)
        message: Центробежный момент не равен нулю, поэтому оси $x$ и $y$ не главные. || The product of inertia is not zero, so $x$ and $y$ are not the principal axes.
  - choice: max_axis
    label: Момент инерции наибольший относительно оси || The moment is greatest about the axis
    options: {u: $u$ || $u$, v: $v$ || $v$}
    formula: largest('u', I_x, 'v', I_y)
  - {quantity: i_max, label: Наибольший радиус инерции || Greater radius of gyration, symbol: 'i_{\max}', unit: cm, key: false, formula: sqrt(I_max / A)}
  - {quantity: i_min, label: Наименьший радиус инерции || Lesser radius of gyration, symbol: 'i_{\min}', unit: cm, key: false, formula: sqrt(I_min / A)}
