title: Неразрезная балка. Уравнение трёх моментов || A continuous beam by the three-moment equation
topic: indeterminate
sources: [handbook/3]
skill: three-moments
steps:
  # Span i lies between supports i - 1 and i.
  - {let: first, formula: "if(left_end == 'fixed', 0, 1)"}
  - {let: is_unknown(i), formula: i >= first and i < spans}
  - {let: has_force(i), formula: F_span == i}
  - {let: load_on(i), formula: "if(q[i] == 0, 0, q[i])"}

  - section: Основная система || The primary system
    note: Над опорами поставлены шарниры. Углы положительны, когда нагрузка пролёта направлена вниз. || Hinges are put in over the supports. The slopes are positive for a downward load on the span.
  - quantity: degree
    symbol: k
    label: Степень статической неопределимости || Degree of indeterminacy
    unit: 1
    exact: true
    formula: spans - first
    mistakes:
      - id: fixed-end-not-counted
        when: left_end == 'fixed'
        formula: spans - 1
        message: Момент в заделке — тоже лишнее неизвестное. || The moment at the fixed end is a redundant too.
      - id: reactions-counted
        since: 2
        formula: spans - first + 3
        message: Это число реакций; из него вычитают число уравнений равновесия. || That counts the reactions; the equations of equilibrium are taken off.
  - quantity: M_last
    symbol: M_n
    label: Момент над крайней правой опорой || Moment over the rightmost support
    unit: kN*m
    formula: match(right_end, 'force', -F_c * c, 'load', -q_c * c^2 / 2, 0)
    mistakes:
      - id: overhang-sagging
        when: right_end != 'pinned'
        formula: match(right_end, 'force', F_c * c, q_c * c^2 / 2)
        message: Нагрузка на консоли растягивает верхние волокна. || A load on an overhang stretches the top fibres.
      - id: simple-span-moment
        since: 2
        formula: -q_c * c^2 / 8
        when: right_end == 'load'
        message: Это момент в шарнирно опёртой балке, а здесь консоль. || That is a simple span's moment; this is an overhang.
  - for: i
    to: spans
    max: 3
    title: Пролёт <i> || Span <i>
    steps:
      - {let: b, symbol: b, unit: m, formula: "L[i] - a"}
      - use: simple-span-slope
        when: is_unknown(i - 1)
        with: {l: "L[i]", q: load_on(i), has_force: has_force(i), near: a, far: b}
        names: {slope: slope_left}
        change:
          slope: {symbol: 'EI\theta_{<i>}^{\text{лев}} || EI\theta_{<i>}^{\text{left}}', label: "Угол поворота левого конца пролёта <i>, умноженный на $EI$ || Slope at the left end of span <i>, times $EI$"}
      - use: simple-span-slope
        when: is_unknown(i)
        with: {l: "L[i]", q: load_on(i), has_force: has_force(i), near: b, far: a}
        names: {slope: slope_right}
        change:
          slope: {symbol: 'EI\theta_{<i>}^{\text{пр}} || EI\theta_{<i>}^{\text{right}}', label: "Угол поворота правого конца пролёта <i>, умноженный на $EI$ || Slope at the right end of span <i>, times $EI$"}

  - section: Уравнения трёх моментов || Three-moment equations
    note: Уравнение для опоры $i$ — $M_{i-1} l_i + A_i M_i + M_{i+1} l_{i+1} = B_i$. Известный момент $M_n$ в $B_i$ не переносите. || The equation for support $i$ is $M_{i-1} l_i + A_i M_i + M_{i+1} l_{i+1} = B_i$. Do not move the known moment $M_n$ into $B_i$.
  - for: i
    from: 0
    to: 2
    title: Опора <i> || Support <i>
    steps:
      - when: is_unknown(i)
        steps:
          - {let: lengths, formula: "if(i == 0, 0, L[i]) + L[i + 1]"}
          - {let: opening, formula: "if(i == 0, 0, slope_right[i]) + slope_left[i + 1]"}
          - quantity: A
            label: Коэффициент при $M_<i>$ || Coefficient of $M_<i>$
            unit: m
            weight: 0.5
            formula: 2 * lengths
            hint: Заделку заменяют пролётом нулевой длины. || A fixed end is replaced by a span of zero length.
            mistakes:
              - {id: middle-moment-not-doubled, formula: lengths, message: Средний момент входит в уравнение с удвоенной суммой пролётов. || The middle moment enters with twice the sum of the spans.}
          - quantity: B
            label: Правая часть уравнения || Right-hand side
            unit: kN*m^2
            formula: -(6 * opening)
            mistakes:
              - {id: six-left-out, formula: -opening, message: Сумма углов входит в правую часть с множителем 6. || The sum of the slopes enters the right-hand side with the factor 6.}
              - id: one-span-only
                when: i > 0 and opening != slope_left[i + 1] and slope_left[i + 1] != 0
                formula: -6 * slope_left[i + 1]
                message: Угол раскрытия складывается из углов обоих пролётов, примыкающих к опоре. || The opening angle is the sum of the slopes of both spans that meet at the support.
  # Row r of the system is the equation for support first + r - 1.
  - {let: "coefficient(r, k)", formula: "if(r == k, A[first + r - 1], abs(r - k) == 1, L[first + min(r, k)], 0 m)"}
  - {let: free_term(r), formula: "B[first + r - 1] - if(first + r == spans and right_end != 'pinned', M_last * L[spans], 0)"}
  - use: linear-equations
    with: {size: spans - first, a: coefficient, b: free_term}
  - section: Опорные моменты || Support moments
  - for: i
    from: 0
    to: 2
    steps:
      - quantity: M
        label: Момент над опорой <i> || Moment over support <i>
        when: is_unknown(i)
        unit: kN*m
        weight: 2
        formula: unknown[i + 1 - first]
        also:
          - if(i > 0 and i == spans - 1, (B[i] - if(i > first, M[i - 1], 0 [kN*m]) * L[i] - M_last * L[spans]) / A[i], unknown[i + 1 - first])
        mistakes:
          - id: neighbours-left-out
            when: spans - first > 1 or right_end != 'pinned'
            formula: B[i] / A[i]
            message: В уравнение входят и моменты над соседними опорами. || The moments over the neighbouring supports enter the equation too.
          - id: overhang-moment-left-out
            since: 2
            formula: (B[i] - if(i > first, M[i - 1], 0 [kN*m]) * L[i]) / A[i]
            when: i > 0 and i == spans - 1 and right_end != 'pinned'
            message: В последнее уравнение входит и известный момент от консоли. || The last equation has the overhang's known moment too.
  - {let: moment(i), formula: "if(i == spans, if(right_end == 'pinned', 0, M_last), i < 3 and is_unknown(i), M[i], 0 [kN*m])"}

  - section: Опорные реакции || Reactions
    note: Реакции положительны, когда направлены вверх. || Reactions are positive upwards.
  - for: i
    from: 0
    to: spans
    max: 3
    steps:
      - let: of_loads
        formula: >-
          if(i == 0, 0, load_on(i) * L[i] / 2 + if(has_force(i), F * a / L[i], 0))
          + if(i < 3 and i < spans, load_on(i + 1) * L[i + 1] / 2 + if(has_force(i + 1), F * b[i + 1] / L[i + 1], 0),
          match(right_end, 'force', F_c, 'load', q_c * c, 0 kN))
      - let: of_moments
        formula: if(i == 0, 0, (moment(i - 1) - moment(i)) / L[i]) + if(i < 3 and i < spans, (moment(i + 1) - moment(i)) / L[i + 1], 0 kN)
      - quantity: R
        diagram: Q
        label: Реакция опоры <i> || Reaction at support <i>
        unit: kN
        formula: of_loads + of_moments
        mistakes:
          - {id: simple-span-reaction, formula: of_loads, message: Это реакция разрезных балок. Опорные моменты тоже дают реакции. || That is the reaction of separate simple spans. The support moments cause reactions too.}
          - {id: moment-reaction-sign, formula: of_loads - of_moments, message: Вклад опорных моментов взят с обратным знаком. Отрицательный момент над опорой увеличивает её реакцию. || The support moments' share has the wrong sign. A negative moment over a support increases its reaction.}
          - id: force-shared-equally
            since: 2
            formula: of_loads + of_moments + if(i == 0, 0, if(has_force(i), F * (0.5 - a / L[i]), 0)) + if(i < 3 and i < spans, if(has_force(i + 1), F * (0.5 - b[i + 1] / L[i + 1]), 0), 0)
            message: Сила стоит не посередине пролёта, и опоры делят её не поровну. || The force is off midspan, so the supports do not share it equally.

  # The force cuts its span into two segments, and an overhang is one more.
  - {let: n, formula: "spans + if(right_end == 'pinned', 1, 2)"}
  - {let: most, formula: 5}
  - for: j
    to: n
    max: most
    steps:
      - {let: span, formula: "if(j <= F_span, j, j - 1)"}
      - {let: l, symbol: s_<j>, unit: m, formula: "if(j == F_span, a, j == F_span + 1, L[span] - a, span <= spans, L[span], c)"}
  - use: segments
  - let: force(i)
    formula: if(i == 0, R[0], i == F_span, -F, span[i] <= spans, R[span[i]], right_end == 'force', -F_c, 0)
  - {let: couple(i), formula: "if(i == 0 and left_end == 'fixed', M[0], 0 [kN*m])"}
  - {let: load(j), formula: "if(span[j] <= spans, load_on(span[j]), right_end == 'load', q_c, 0)"}
  - use: beam-diagrams
  - use: beam-sizing
