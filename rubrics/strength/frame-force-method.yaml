title: Рама. Метод сил || A frame by the force method
topic: indeterminate
sources: [handbook/3]
skill: force-method
steps:
  # The frame is walked from A (node 0) to B (node n); member j ends at node j. A load is positive towards the inside.
  - {let: n, formula: "if(shape == 'portal', 4, 3)"}
  - {let: redundants, formula: "match(end_B, 'roller', 1, 'pin', 2, 3)"}
  - {let: l(j), formula: "nth(j, h, a, b, h_B)"}
  - {let: relative(j), formula: "nth(j, 1, k, k, 1)"}
  - let: load(j)
    formula: if(nth(j, q_on == 'column', q_on == 'beam' or q_on == 'left', q_on == 'beam' or q_on == 'right', no), q, 0 [kN/m])
  - {let: P_right, formula: "match(sway, 'right', P, 'left', -P, 0)"}
  - {let: drop, formula: "if(shape == 'portal', h_B, 0 m)"}

  - section: Основная система || The primary system
    figure: primary
    note: Момент положителен, когда растянуты внутренние волокна рамы. || A moment is positive when it stretches the inside of the frame.
  - quantity: degree
    symbol: n_X
    label: Степень статической неопределимости || Degree of indeterminacy
    unit: 1
    exact: true
    key: false
    formula: redundants
    mistakes:
      - {id: reactions-counted, formula: redundants + 3, message: Это число всех опорных связей. Три из них находятся из уравнений равновесия. || That is the number of all restraints. Three of them follow from equilibrium.}
  - for: i
    from: 0
    to: n - 1
    max: 3
    title: Узел <i> || Node <i>
    steps:
      - quantity: M_P
        diagram: M_P
        symbol: M_{P,<i>}
        label: Момент от нагрузки в узле <i> || Moment of the load at node <i>
        unit: kN*m
        weight: 0.5
        formula: >-
          if(i == 3, 0, i == 2, -load(3) * b^2 / 2,
          -F * a - load(2) * a^2 / 2 - load(3) * b * (a + b / 2) - if(i == 0, P_right * h + load(1) * h^2 / 2, 0))
        hint: Возьмите часть рамы со стороны свободного конца; реакции заделки тогда не нужны. || Take the part of the frame towards the free end; the fixed end's reactions are then not needed.
        mistakes:
          - id: column-carries-no-beam-moment
            when: i == 0 and P_right * h + load(1) * h^2 / 2 != 0
            formula: -P_right * h - load(1) * h^2 / 2
            message: Момент от нагрузки на ригеле передаётся через жёсткий узел на всю стойку. || The moment of the beam's load passes through the rigid joint to the whole column.
      - quantity: M_1
        symbol: \bar{M}_{1,<i>}
        label: Момент от $X_1 = 1$ в узле <i> || Moment of $X_1 = 1$ at node <i>
        unit: m
        key: false
        formula: if(i <= 1, a + b, i == 2, b, 0)
      - quantity: M_2
        symbol: \bar{M}_{2,<i>}
        label: Момент от $X_2 = 1$ в узле <i> || Moment of $X_2 = 1$ at node <i>
        when: redundants >= 2
        unit: m
        key: false
        formula: drop - if(i == 0, h, 0)
  - {let: loaded(i), formula: "if(i < 4 and i < n and M_P[i] != 0, M_P[i], 0 [kN*m])"}
  - {let: unit_1(i), formula: "if(i < 4 and i < n and M_1[i] != 0, M_1[i], 0 m)"}
  - {let: unit_2(i), formula: "if(i < 4 and i < n and M_2[i] != 0, M_2[i], 0 m)"}
  - {let: unit_3(i), formula: 1}
  # A unit state has no distributed load; the zero has the dimension of its moments over a length squared.
  - {let: no_load(j), formula: 0 / 1 m}
  - {let: no_load_3(j), formula: 0 / 1 m^2}

  - section: Коэффициенты канонических уравнений || Coefficients of the canonical equations
    note: Все перемещения умножены на жёсткость стойки $EI$. || Every displacement is multiplied by a column's rigidity $EI$.
  - use: frame-product
    with: {first: unit_1, second: unit_1, load: no_load}
    names: {product: delta_11}
    change:
      product: {symbol: 'EI\delta_{11}', unit: m^3, label: Перемещение по направлению $X_1$ от $X_1 = 1$ || Displacement along $X_1$ due to $X_1 = 1$}
  - use: frame-product
    when: redundants >= 2
    with: {first: unit_1, second: unit_2, load: no_load}
    names: {product: delta_12}
    change:
      product: {symbol: 'EI\delta_{12}', unit: m^3, label: Перемещение по направлению $X_1$ от $X_2 = 1$ || Displacement along $X_1$ due to $X_2 = 1$}
  - use: frame-product
    when: redundants >= 2
    with: {first: unit_2, second: unit_2, load: no_load}
    names: {product: delta_22}
    change:
      product: {symbol: 'EI\delta_{22}', unit: m^3, label: Перемещение по направлению $X_2$ от $X_2 = 1$ || Displacement along $X_2$ due to $X_2 = 1$}
  - use: frame-product
    when: redundants >= 3
    with: {first: unit_1, second: unit_3, load: no_load}
    names: {product: delta_13}
    change:
      product: {symbol: 'EI\delta_{13}', unit: m^2, label: Перемещение по направлению $X_1$ от $X_3 = 1$ || Displacement along $X_1$ due to $X_3 = 1$}
  - use: frame-product
    when: redundants >= 3
    with: {first: unit_2, second: unit_3, load: no_load}
    names: {product: delta_23}
    change:
      product: {symbol: 'EI\delta_{23}', unit: m^2, label: Перемещение по направлению $X_2$ от $X_3 = 1$ || Displacement along $X_2$ due to $X_3 = 1$}
  - use: frame-product
    when: redundants >= 3
    with: {first: unit_3, second: unit_3, load: no_load_3}
    names: {product: delta_33}
    change:
      product: {symbol: 'EI\delta_{33}', unit: m, label: Перемещение по направлению $X_3$ от $X_3 = 1$ || Displacement along $X_3$ due to $X_3 = 1$}
  - use: frame-product
    with: {first: loaded, second: unit_1}
    names: {product: Delta_1}
    change:
      product: {symbol: 'EI\Delta_{1P}', unit: kN*m^3, label: Перемещение по направлению $X_1$ от нагрузки || Displacement along $X_1$ due to the load}
  - use: frame-product
    when: redundants >= 2
    with: {first: loaded, second: unit_2}
    names: {product: Delta_2}
    change:
      product: {symbol: 'EI\Delta_{2P}', unit: kN*m^3, label: Перемещение по направлению $X_2$ от нагрузки || Displacement along $X_2$ due to the load}
  - use: frame-product
    when: redundants >= 3
    with: {first: loaded, second: unit_3}
    names: {product: Delta_3}
    change:
      product: {symbol: 'EI\Delta_{3P}', unit: kN*m^2, label: Перемещение по направлению $X_3$ от нагрузки || Displacement along $X_3$ due to the load}

  - section: Лишние неизвестные || The redundants
    note: Система чувствительна к округлению, поэтому вводите коэффициенты с теми же знаками после запятой, с какими решаете её. || The system is sensitive to rounding, so enter the coefficients with the same digits that you solve it with.
  - let: delta(i, j)
    formula: nth(min(i, j), nth(max(i, j), delta_11, delta_12, delta_13), nth(max(i, j) - 1, delta_22, delta_23), delta_33)
  - {let: free_term(i), formula: "-nth(i, Delta_1, Delta_2, Delta_3)"}
  - use: linear-equations
    with: {size: redundants, a: delta, b: free_term}
  - quantity: X_1
    label: Вертикальная реакция опоры $B$ || Vertical reaction at $B$
    unit: kN
    weight: 2
    formula: unknown[1]
    mistakes:
      - id: side-coefficients-ignored
        when: redundants >= 2
        formula: -Delta_1 / delta_11
        message: Неизвестные связаны побочными коэффициентами, и уравнения решают совместно. || The side coefficients tie the unknowns together, so the equations are solved as a system.
  - quantity: X_2
    label: Горизонтальная реакция опоры $B$ || Horizontal reaction at $B$
    when: redundants >= 2
    unit: kN
    weight: 2
    formula: unknown[2]
    also:
      - if(redundants == 2, -(Delta_1 + delta_11 * X_1) / delta_12, unknown[2])
      - if(redundants == 2, -(Delta_2 + delta_12 * X_1) / delta_22, unknown[2])
    mistakes:
      - id: side-coefficients-ignored
        since: 2
        formula: -Delta_2 / delta_22
        message: "Канонические уравнения решают совместно: побочные коэффициенты отбрасывать нельзя. || The canonical equations are solved together: the side coefficients cannot be dropped."
  - quantity: X_3
    label: Момент в заделке $B$ || Couple at the fixed end $B$
    when: redundants == 3
    unit: kN*m
    weight: 2
    formula: unknown[3]
    also:
      - -(Delta_1 + delta_11 * X_1 + delta_12 * X_2) / delta_13
      - -(Delta_2 + delta_12 * X_1 + delta_22 * X_2) / delta_23
      - -(Delta_3 + delta_13 * X_1 + delta_23 * X_2) / delta_33
    mistakes:
      - id: side-coefficients-ignored
        since: 2
        formula: -Delta_3 / delta_33
        message: "Канонические уравнения решают совместно: побочные коэффициенты отбрасывать нельзя. || The canonical equations are solved together: the side coefficients cannot be dropped."
  - {let: H_B, formula: "if(redundants >= 2, X_2, 0)"}

  - section: Окончательные эпюры || Final diagrams
    figure: final
    note: Стержни идут от $A$ к $B$. Сила $Q$ положительна, когда вращает стержень по часовой стрелке, $N$ — при растяжении. || Members run from $A$ to $B$. $Q$ is positive when it turns the member clockwise, and $N$ in tension.
  - for: i
    from: 0
    to: n
    max: 4
    steps:
      - {let: of_redundants, formula: "unit_1(i) * X_1 + if(redundants >= 2, unit_2(i) * X_2, 0) + if(redundants == 3, X_3, 0)"}
      - quantity: M
        label: Изгибающий момент в узле <i> || Bending moment at node <i>
        unit: kN*m
        formula: loaded(i) + of_redundants
        mistakes:
          - id: load-diagram-left-out
            when: loaded(i) != 0 and of_redundants != 0
            formula: of_redundants
            message: К исправленным единичным эпюрам прибавляют грузовую. || The load diagram is added to the unit diagrams times the redundants.
          - id: redundants-subtracted
            since: 2
            formula: loaded(i) - of_redundants
            message: Единичные эпюры умножают на неизвестные с их знаками и прибавляют к грузовой. || The unit diagrams are multiplied by the redundants, with their signs, and added to the load diagram.
  # The forces on the part of the frame beyond a section of the beam or of the left column.
  - {let: down_from(j), formula: "if(j <= 2, F + load(2) * a, 0) + load(3) * b - X_1"}
  - for: j
    to: n
    max: 4
    title: Стержень <j> || Member <j>
    steps:
      - {let: slope, formula: "(M[j] - M[j - 1]) / l(j)"}
      - {let: by_forces, formula: "nth(j, H_B + P_right + load(1) * h, down_from(2), down_from(3), -H_B)"}
      - quantity: Q_start
        symbol: Q_{<j>}^{\text{н}} || Q_{<j>}^{\text{s}}
        label: Поперечная сила в начале стержня <j> || Shear force at the start of member <j>
        unit: kN
        weight: 0.5
        formula: slope + load(j) * l(j) / 2
        also: [by_forces]
        mistakes:
          - id: simple-span-shear-left-out
            when: load(j) != 0
            formula: slope
            message: Это наклон хорды эпюры $M$. Под распределённой нагрузкой к нему добавляется поперечная сила простой балки. || That is the slope of the chord of the $M$ diagram. Under a distributed load a simple beam's shear force is added to it.
      - quantity: Q_end
        symbol: Q_{<j>}^{\text{к}} || Q_{<j>}^{\text{e}}
        label: Поперечная сила в конце стержня <j> || Shear force at the end of member <j>
        unit: kN
        weight: 0.5
        formula: Q_start - load(j) * l(j)
        also: [slope - load(j) * l(j) / 2, by_forces - load(j) * l(j)]
        mistakes:
          - id: load-missed
            when: load(j) != 0
            formula: Q_start
            message: Под распределённой нагрузкой поперечная сила меняется на её равнодействующую. || Under a distributed load the shear force changes by the load's resultant.
      - use: moment-shape
        with: {q: load(j), M_start: "M[j - 1]"}
  - for: j
    to: n
    max: 4
    steps:
      - quantity: N
        label: Продольная сила в стержне <j> || Axial force in member <j>
        unit: kN
        weight: 0.5
        formula: nth(j, -Q_start[2], Q_end[1] - P_right, N[2], Q_end[3])
        also: ["nth(j, -down_from(2), H_B, H_B, -X_1)"]
        hint: Вырежьте узел и уравновесьте поперечную силу одного стержня продольной силой другого. || Cut out a joint and balance one member's shear force with the other's axial force.
        mistakes:
          - id: joint-force-left-out
            when: j == 2 and sway != 'none'
            formula: Q_end[1]
            message: В равновесии узла участвует и приложенная к нему сила. || The force applied at the joint takes part in its equilibrium too.

  - section: Деформационная проверка || Deformation check
    note: Окончательную эпюру $M$ умножьте на $\bar{M}_1$, а если неизвестных больше одного — на $\bar{M}_1 + \bar{M}_2$. || Multiply the final $M$ diagram by $\bar{M}_1$, or by $\bar{M}_1 + \bar{M}_2$ if there is more than one redundant.
  - {let: final(i), formula: "M[i]"}
  - {let: unit_sum(i), formula: "unit_1(i) + if(redundants >= 2, unit_2(i), 0)"}
  - for: j
    to: n
    max: 4
    steps:
      - use: frame-product
        with: {first: final, second: unit_sum}
        omit: [product]
      - quantity: share
        symbol: \Omega_<j>
        label: Произведение эпюр на стержне <j> || Product of the diagrams on member <j>
        unit: kN*m^3
        weight: 0.5
        formula: on_member(j)
  - quantity: residual
    symbol: EI\Delta
    label: Перемещение по направлению отброшенных связей || Displacement along the removed restraints
    unit: kN*m^3
    weight: 0.5
    formula: sum(share[all])
