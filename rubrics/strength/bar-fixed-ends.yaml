title: Стержень между двумя стенками. Зазор и нагрев || A bar between two walls, with a gap and heating
topic: axial
steps:
  - {let: has_gap, formula: scheme == 'gap' or scheme == 'both'}
  - {let: is_heated, formula: scheme == 'heat' or scheme == 'both'}
  - {let: rigidity(j), formula: "if(material[j] == 'steel', E_s, E_c) * A[j]"}
  - {let: expansion(j), formula: "if(material[j] == 'steel', alpha_s, alpha_c) * l[j] * Delta_T"}
  - {let: beyond(j), formula: "sum(F[i] for i in 1..3 if i >= j and i < n)"}

  - section: Стержень без правой стенки || The bar without its right wall
    skill: fixed-ends
  - quantity: Delta_F
    symbol: \Delta_F
    label: Перемещение конца $B$ от сил || Displacement of the end $B$ under the forces
    unit: mm
    formula: sum(beyond(j) * l[j] / rigidity(j) for j in 1..3 if j < n)
    mistakes:
      - id: own-force-only
        formula: sum(F[j] * l[j] / rigidity(j) for j in 1..3 if j < n)
        message: Каждая сила деформирует все участки между собой и заделкой $A$. || Each force deforms every segment between itself and the wall $A$.
      - id: one-modulus-for-all
        since: 2
        formula: sum(beyond(j) * l[j] / (E_s * A[j]) for j in 1..3 if j < n)
        message: У каждого участка модуль упругости своего материала. || Each segment has the modulus of its own material.
      - id: forces-without-signs
        since: 2
        formula: sum(sum(abs(F[i]) for i in 1..3 if i >= j and i < n) * l[j] / rigidity(j) for j in 1..3 if j < n)
        message: Силы складывают с учётом направления. || Forces are added with their directions.
  - quantity: Delta_t
    symbol: \Delta_{\text{темп}} || \Delta_{\text{heat}}
    label: Перемещение конца $B$ от нагрева || Displacement of the end $B$ from the heating
    when: is_heated
    unit: mm
    formula: sum(expansion(j) for j in 1..4 if j <= n)
    mistakes:
      - id: one-expansion-for-all
        formula: alpha_s * sum(l[all]) * Delta_T
        message: У каждого материала свой коэффициент расширения. || Each material has its own coefficient of expansion.
      - id: one-expansion-for-all
        since: 2
        formula: alpha_c * sum(l[all]) * Delta_T
        message: У каждого материала свой коэффициент расширения. || Each material has its own coefficient of expansion.
  - {let: Delta_free, formula: "if(is_heated, Delta_F + Delta_t, Delta_F)"}
  - check: closes
    label: Зазор закрывается || The gap closes
    when: has_gap
    formula: Delta_free > delta

  - section: Реакции || Reactions
    skill: fixed-ends
  - {let: compliance, formula: "sum(l[j] / rigidity(j) for j in 1..4 if j <= n)"}
  - quantity: R_B
    label: Реакция стенки $B$ || Reaction of the wall $B$
    unit: kN
    weight: 2
    formula: if(not has_gap, -Delta_free / compliance, closes, (delta - Delta_free) / compliance, 0 kN)
    mistakes:
      - id: gap-ignored
        when: has_gap
        formula: -Delta_free / compliance
        message: Стенка мешает только той части перемещения, которая больше зазора. || The wall resists only the part of the displacement that exceeds the gap.
      - id: heating-ignored
        when: is_heated
        formula: (if(has_gap, delta, 0) - Delta_F) / compliance
        message: В уравнение совместности входит и температурное удлинение. || The equation of compatibility includes the thermal elongation too.
      - id: wall-pulls-across-gap
        when: has_gap and not closes
        formula: (delta - Delta_free) / compliance
        message: Стержень не дошёл до стенки, а тянуть его через зазор она не может. || The bar has not reached the wall, which cannot pull it across the gap.
      - id: one-modulus-for-all
        since: 2
        formula: (if(has_gap, delta, 0) - Delta_free) / sum(l[j] / (E_s * A[j]) for j in 1..4 if j <= n)
        message: В податливость каждый участок входит со своим модулем упругости. || Each segment enters the flexibility with its own modulus.
      - id: one-area-for-all
        since: 2
        formula: (if(has_gap, delta, 0) - Delta_free) / sum(l[j] * A[j] / (rigidity(j) * A[1]) for j in 1..4 if j <= n)
        message: В податливость каждый участок входит со своей площадью. || Each segment enters the flexibility with its own area.
      - id: last-segment-only
        since: 2
        formula: (if(has_gap, delta, 0) - Delta_free) * rigidity(n) / l[n]
        message: Реакция деформирует весь стержень, а не один участок. || The reaction strains the whole bar, not one segment.
      - id: shared-equally
        since: 2
        formula: -sum(F[all]) / 2
        message: "Стенки делят нагрузку не поровну: нужно уравнение совместности. || The walls do not share the load equally: compatibility is needed."
  - quantity: R_A
    label: Реакция заделки $A$ || Reaction of the wall $A$
    unit: kN
    formula: -sum(F[all]) - R_B

  - section: Эпюра продольных сил || Axial force diagram
    skill: axial-force
    figure: force
  - for: j
    to: n
    max: 4
    steps:
      - quantity: N
        label: Продольная сила на участке <j> || Axial force in segment <j>
        unit: kN
        formula: R_B + if(j < n, beyond(j), 0)
        also: ["-R_A - sum(F[i] for i in 1..3 if i < j)"]
        mistakes:
          - id: reaction-left-out
            when: j < n and R_B != 0
            formula: beyond(j)
            message: Справа от сечения действует и реакция стенки $B$. || The reaction of the wall $B$ acts to the right of the section too.

  - section: Эпюра напряжений || Stress diagram
    skill: axial-strength
    figure: stress
  - for: j
    to: n
    max: 4
    steps:
      - quantity: sigma
        label: Напряжение на участке <j> || Stress in segment <j>
        unit: MPa
        weight: 0.5
        formula: N[j] / A[j]

  - section: Эпюра перемещений || Displacement diagram
    skill: axial-displacement
    figure: displacement
  - for: j
    to: n
    max: 4
    title: Участок <j> || Segment <j>
    steps:
      - quantity: Delta_l
        symbol: \Delta l_<j>
        label: Полное удлинение участка <j> || Whole elongation of segment <j>
        unit: mm
        weight: 0.5
        formula: N[j] * l[j] / rigidity(j) + if(is_heated, expansion(j), 0)
        also: ["sigma[j] * A[j] * l[j] / rigidity(j) + if(is_heated, expansion(j), 0)"]
        mistakes:
          - id: thermal-part-left-out
            when: is_heated
            formula: N[j] * l[j] / rigidity(j)
            message: К удлинению от силы добавляется температурное. || The thermal elongation is added to that from the force.
          - id: other-material
            since: 2
            formula: N[j] * l[j] / (if(material[j] == 'steel', E_c, E_s) * A[j]) + if(is_heated, expansion(j), 0)
            message: Модуль упругости взят для другого материала. || The modulus is that of the other material.
      - quantity: u
        label: Перемещение правого конца участка <j> || Displacement of the right end of segment <j>
        unit: mm
        weight: 0.5
        formula: if(j == 1, 0 mm, u[j - 1]) + Delta_l
        mistakes:
          - id: elongation-as-displacement
            when: j > 1
            formula: Delta_l
            message: Это удлинение одного участка. Перемещение накапливается от заделки. || That is the elongation of one segment. Displacement adds up from the wall.
