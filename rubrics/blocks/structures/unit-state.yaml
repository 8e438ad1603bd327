# A unit force F_down or a unit couple M_cw at z_1 on the beam of variants/blocks/beam.yaml, and Vereshchagin's rule for its diagram
# and the areas of the load diagram. The units are those of a unit force; a couple's are changed by the caller.
params:
  scheme: any
  n: 1
  l: any
  z: any
  z_A: m
  z_B: m
  z_H: m
  z_1: m
  F_down: any
  M_cw: any
  is_loaded: any
  omega_start: any
  omega_end: any
  omega_load: any
skill: mohr-integral
steps:
  - use: beam-reactions
    sections: false
    key: false
    with: {z_F: z_1, z_M: z_1, q_down: 0 * F_down / 1 m, z_q1: z_1, z_q2: z_1}
    change:
      R_A: {symbol: '\bar{R}_A', unit: 1, mistakes: []}
      R_B: {symbol: '\bar{R}_B', unit: 1, mistakes: []}
      M_A: {symbol: '\bar{M}_A', unit: m, mistakes: []}
  - for: j
    to: n
    max: 4
    title: Участок <j> || Segment <j>
    steps:
      - quantity: m_start
        symbol: \bar{M}_{<j>}^{\text{н}} || \bar{M}_{<j>}^{\text{s}}
        label: Единичный момент в начале участка <j> || Unit moment at the start of segment <j>
        unit: m
        weight: 0.5
        formula: if(j == 1, 0, m_end[j - 1]) + couple(j - 1)
      - quantity: m_end
        symbol: \bar{M}_{<j>}^{\text{к}} || \bar{M}_{<j>}^{\text{e}}
        label: Единичный момент в конце участка <j> || Unit moment at the end of segment <j>
        unit: m
        weight: 0.5
        formula: m_start + sum(force(i - 1) for i in 1..j) * l[j]
        also: ["sum(force(i) * (z(i) - z(j)) - couple(i) for i in j..4 if i <= n)"]
      - quantity: y_start
        symbol: y_{<j>}'
        label: Ордината под центром тяжести левого треугольника || Ordinate under the centroid of the left triangle
        unit: m
        key: false
        formula: (2 * m_start + m_end) / 3
        mistakes:
          - id: centroid-at-wrong-third
            when: m_start != m_end
            formula: (m_start + 2 * m_end) / 3
            message: Центр тяжести треугольника лежит на трети длины от его высокой стороны. || A triangle's centroid lies a third of the length from its tall side.
          - id: ordinate-at-middle
            since: 2
            formula: (m_start + m_end) / 2
            message: Центр тяжести треугольника лежит на трети длины, а не посередине. || A triangle's centroid is at a third of its length, not at the middle.
      - quantity: y_end
        symbol: y_{<j>}''
        label: Ордината под центром тяжести правого треугольника || Ordinate under the centroid of the right triangle
        unit: m
        key: false
        formula: (m_start + 2 * m_end) / 3
        mistakes:
          - id: ordinate-at-middle
            since: 2
            formula: (m_start + m_end) / 2
            message: Центр тяжести треугольника лежит на трети длины, а не посередине. || A triangle's centroid is at a third of its length, not at the middle.
          - id: centroid-at-wrong-third
            since: 2
            formula: (2 * m_start + m_end) / 3
            message: Центр тяжести треугольника ближе к его высокой стороне. || A triangle's centroid is nearer to its tall side.
      - quantity: y_load
        symbol: y_{<j>}^q
        label: Ордината под центром тяжести параболы || Ordinate under the centroid of the parabola
        when: is_loaded(j)
        unit: m
        key: false
        formula: (m_start + m_end) / 2
      - {let: of_parabola, formula: "if(is_loaded(j), omega_load[j] * y_load, 0)"}
      - {let: of_triangles, formula: "omega_start[j] * y_start + omega_end[j] * y_end"}
      - quantity: product
        symbol: \Omega_<j>
        label: Произведение эпюр на участке <j> || Product of the diagrams on segment <j>
        unit: kN*m^3
        formula: of_triangles + of_parabola
        mistakes:
          - id: parabola-left-out
            when: of_parabola != 0
            formula: of_triangles
            message: Грузовая эпюра принята за трапецию. Под распределённой нагрузкой к ней добавляется параболический сегмент. || The load diagram was taken for a trapezium. Under a distributed load it has a parabolic segment as well.
          - id: parabola-sign
            when: of_parabola != 0
            formula: of_triangles - of_parabola
            message: Знак параболического сегмента задаёт направление нагрузки, а не знак ординат на концах. || The sign of the parabolic segment follows the direction of the load, not the signs of the end ordinates.
          - id: centroid-at-wrong-third
            when: m_start != m_end and omega_start[j] != omega_end[j]
            formula: omega_start[j] * y_end + omega_end[j] * y_start + of_parabola
            message: Центр тяжести треугольника лежит на трети длины от его высокой стороны, а не от вершины. || A triangle's centroid lies a third of the length from its tall side, not from its tip.
          - id: ordinate-at-middle
            when: m_start != m_end and omega_start[j] != omega_end[j]
            formula: (omega_start[j] + omega_end[j]) * (m_start + m_end) / 2 + of_parabola
            message: Ординату берут под центром тяжести площади, а не посередине участка. || Take the ordinate under the centroid of the area, not at the middle of the segment.
