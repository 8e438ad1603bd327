title: Шарнирно-стержневая система. Подбор сечений и перемещение узла || Pin-jointed bars. Sizing and the displacement of the joint
topic: axial
sources: [handbook/2]
steps:
  # The direction from the joint to bar j's support: its components to the right and downwards.
  - {let: along(j), formula: "if(alpha[j] == 0, 1, cos(alpha[j]))"}
  - {let: across(j), formula: "if(alpha[j] == 0, 0, j == 1, -sin(alpha[j]), sin(alpha[j]))"}
  - {let: right(j), formula: "if(layout == 'bracket', -along(j), across(j))"}
  - {let: down(j), formula: "match(layout, 'hanging', -along(j), 'standing', along(j), across(j))"}

  - section: Усилия в стержнях || Forces in the bars
    skill: axial-force
    note: Растягивающая сила положительна. || Tension is positive.
  - {let: "projection(axis, j)", formula: "nth(axis, right(j), down(j))"}
  - {let: unbalanced(axis), formula: "-F * if(gamma == 0, axis - 1, nth(axis, sin(gamma), cos(gamma)))"}
  - use: linear-equations
    with: {size: 2, a: projection, b: unbalanced}
    names: {unknown: force}
  - for: j
    to: 2
    steps:
      - {let: balancing(axis), formula: "if(j == 2 and projection(axis, 2) != 0, (unbalanced(axis) - N[1] * projection(axis, 1)) / projection(axis, 2), force[j])"}
      - quantity: N
        label: Продольная сила в стержне <j> || Axial force in bar <j>
        unit: kN
        weight: 2
        formula: force[j]
        also: [balancing(1), balancing(2)]
        hint: Вырежьте узел, направьте обе силы от него и спроецируйте силы на две оси. || Cut the joint out, point both forces away from it, and resolve along two axes.
        mistakes:
          - id: force-projected-on-bar
            when: sum(alpha[all]) != 90 deg
            formula: unbalanced(1) * right(j) + unbalanced(2) * down(j)
            message: Это проекция силы на стержень. Она равна усилию, только когда стержни взаимно перпендикулярны. || That is the force's projection on the bar. It equals the bar's force only when the bars are at right angles.
          - id: force-shared-equally
            since: 2
            formula: sign(force[j]) * F / 2
            message: "Стержни наклонены: усилия находят из равновесия узла. || The bars are inclined: their forces come from the joint's equilibrium."
          - id: force-projected-on-bar
            since: 2
            formula: -(unbalanced(1) * right(j) + unbalanced(2) * down(j))
            message: "Усилие не равно проекции силы на стержень: решите уравнения равновесия узла. || A bar's force is not the load's projection on it: solve the joint's equations."

  - section: Подбор сечений || Sizing
    skill: axial-strength
  - for: j
    to: 2
    title: Стержень <j> || Bar <j>
    steps:
      - {let: is_steel, formula: "material[j] == 'steel'"}
      - quantity: A_req
        symbol: A_{\text{тр}} || A_{\text{req}}
        label: Требуемая площадь || Required area
        unit: cm^2
        formula: abs(N[j]) / if(not is_steel, sigma_w, N[j] > 0, sigma_t, sigma_c)
        mistakes:
          - id: tensile-limit-in-compression
            when: is_steel and N[j] < 0
            formula: abs(N[j]) / sigma_t
            message: Стержень сжат, а для сжатия допускаемое напряжение снижено. || The bar is in compression, for which the allowable stress is reduced.
      - quantity: d_req
        symbol: d_{\text{тр}} || d_{\text{req}}
        label: Требуемый диаметр или сторона квадрата || Required diameter, or side of the square
        unit: mm
        formula: if(is_steel, sqrt(4 * A_req / pi), sqrt(A_req))
        mistakes:
          - {id: radius-for-diameter, when: is_steel, formula: sqrt(A_req / pi), message: "Это радиус, а нужен диаметр. || That is the radius, not the diameter."}
          - id: other-shape
            since: 2
            formula: if(is_steel, sqrt(A_req), sqrt(4 * A_req / pi))
            message: Стальной стержень круглый, деревянный — квадратный. || A steel bar is round, a timber one square.
      - pick: d
        label: Принятый размер || Adopted size
        unit: mm
        note: Целое число миллиметров, не больше чем на 15 % выше требуемого. || Whole millimetres, at most 15 % above the required size.
        admissible:
          - {rule: "multiple_of(d, 1 mm)", message: Размер — целое число миллиметров. || The size is a whole number of millimetres.}
          - {rule: d >= 0.995 * less_overstress_sqrt(d_req), message: "Размер округляют вверх, иначе напряжение превысит допускаемое. || Round the size up, or the stress will exceed the allowable one."}
          - {rule: "d <= max(1.15 * d_req, d_req + 1 mm)", message: Запас по размеру больше 15 %. || The size is more than 15 % above the required one.}
        default: round_up(d_req, if(d_req > 40 mm, 5 mm, 1 mm))
      - quantity: A
        label: Площадь принятого сечения || Area of the adopted section
        unit: cm^2
        key: false
        formula: if(is_steel, pi * d^2 / 4, d^2)

  - section: Перемещение узла || Displacement of the joint
    skill: axial-displacement
  - for: j
    to: 2
    steps:
      - {quantity: l, label: Длина стержня <j> || Length of bar <j>, unit: m, key: false, formula: h / along(j)}
      - {let: modulus, formula: "if(material[j] == 'steel', E, E_w)"}
      - quantity: Delta_l
        symbol: \Delta l_<j>
        label: Удлинение стержня <j> || Elongation of bar <j>
        unit: mm
        formula: N[j] * l / (modulus * A[j])
        mistakes:
          - {id: height-for-length, when: "alpha[j] != 0", formula: "N[j] * h / (modulus * A[j])", message: "Стержень наклонён и длиннее, чем $h$. || The bar is inclined, so it is longer than $h$."}
          - {id: required-area-used, formula: "N[j] * l / (modulus * A_req[j])", message: "Удлинение считают по принятому сечению, а не по требуемому. || The elongation is that of the adopted section, not of the required one."}
  # Moving towards a bar's support shortens the bar.
  - {let: "cosine(j, axis)", formula: "-projection(axis, j)"}
  - {let: elongation(j), formula: "Delta_l[j]"}
  - use: linear-equations
    with: {size: 2, a: cosine, b: elongation}
    names: {unknown: shift}
  - {let: summed(axis), formula: "sum(Delta_l[j] * cosine(j, axis) for j in 1..2)"}
  - quantity: u
    label: Горизонтальное перемещение, вправо || Horizontal displacement, to the right
    unit: mm
    weight: 2
    formula: shift[1]
    mistakes:
      - id: elongations-added-as-vectors
        when: sum(alpha[all]) != 90 deg
        formula: summed(1)
        message: Удлинения — не составляющие перемещения, а его проекции на стержни. Узел лежит на пересечении перпендикуляров к ним. || The elongations are not components of the displacement but its projections on the bars. The joint lies where the perpendiculars to them meet.
      - id: elongation-as-displacement
        since: 2
        formula: Delta_l[1]
        message: "Узел не только следует за удлинением стержня: стержень ещё и поворачивается. || The joint does not just follow a bar's elongation: the bar turns too."
  - quantity: v
    label: Вертикальное перемещение, вниз || Vertical displacement, downwards
    unit: mm
    weight: 2
    formula: shift[2]
    also:
      - if(down(1) == 0, shift[2], (Delta_l[1] - u * cosine(1, 1)) / cosine(1, 2))
      - if(down(2) == 0, shift[2], (Delta_l[2] - u * cosine(2, 1)) / cosine(2, 2))
    mistakes:
      - id: elongations-added-as-vectors
        when: sum(alpha[all]) != 90 deg
        formula: summed(2)
        message: Удлинения — не составляющие перемещения, а его проекции на стержни. Узел лежит на пересечении перпендикуляров к ним. || The elongations are not components of the displacement but its projections on the bars. The joint lies where the perpendiculars to them meet.
      - id: elongation-as-displacement
        since: 2
        formula: Delta_l[2]
        message: "Узел не только следует за удлинением стержня: стержень ещё и поворачивается. || The joint does not just follow a bar's elongation: the bar turns too."
      - id: one-bar-only
        since: 2
        formula: Delta_l[1] / cosine(1, 2)
        message: Перемещение узла зависит от удлинений обоих стержней. || The joint's displacement depends on the elongations of both bars.
      - id: one-bar-only
        since: 2
        formula: Delta_l[2] / cosine(2, 2)
        message: Перемещение узла зависит от удлинений обоих стержней. || The joint's displacement depends on the elongations of both bars.
  - quantity: delta
    label: Полное перемещение || Total displacement
    unit: mm
    formula: sqrt(u^2 + v^2)
    mistakes:
      - {id: components-added, formula: abs(u) + abs(v), message: Взаимно перпендикулярные составляющие складывают по теореме Пифагора. || Components at right angles are added by Pythagoras' theorem.}
  - check: stiff
    label: Жёсткость обеспечена || The structure is stiff enough
    formula: delta <= delta_adm
