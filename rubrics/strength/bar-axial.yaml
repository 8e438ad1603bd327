title: Ступенчатый стержень. Растяжение и сжатие || A stepped bar in tension and compression
topic: axial
sources: [handbook/2]
steps:
  - {let: load(j), formula: "if(weighted == 'uniform' and j == j_p, p, 0)"}
  - {let: is_left, formula: fixed_end == 'left'}

  - section: Эпюра продольных сил || Axial force diagram
    skill: axial-force
    figure: force
    note: Растягивающая сила положительна. Участки идут слева направо. || Tension is positive. Segments run from left to right.
  - quantity: R
    diagram: N
    label: Реакция заделки, положительная вправо || Reaction at the wall, positive to the right
    unit: kN
    formula: -sum(F[j] + load(j) * l[j] for j in 1..4 if j <= n)
    mistakes:
      - id: distributed-load-left-out
        when: weighted == 'uniform'
        formula: -sum(F[all])
        message: В уравнение равновесия входит и равнодействующая распределённой нагрузки. || The equation of equilibrium includes the resultant of the distributed load too.
      - id: intensity-as-force
        since: 2
        formula: -sum(F[j] + load(j) * 1 m for j in 1..4 if j <= n)
        when: weighted == 'uniform'
        message: Распределённую нагрузку умножают на длину участка. || A distributed load is multiplied by the segment's length.
  # A force that points left raises the diagram.
  - {let: force(i), formula: "-if(i == if(is_left, 0, n), R, F[if(is_left, i, i + 1)])"}
  - use: force-diagram
    names: {Q_start: N_start, Q_end: N_end, Q_shape: N_shape}
    change:
      Q_start: {symbol: 'N_{<j>}^{\text{н}} || N_{<j>}^{\text{s}}'}
      Q_end: {symbol: 'N_{<j>}^{\text{к}} || N_{<j>}^{\text{e}}'}

  - section: Подбор сечения || Sizing
    skill: axial-strength
  - {let: pull(j), formula: "max(N_start[j], N_end[j])"}
  - {let: push(j), formula: "-min(N_start[j], N_end[j])"}
  - quantity: A_t
    symbol: A_{\text{р}} || A_t
    label: Площадь $A$, требуемая по растяжению || Area $A$ required for tension
    unit: cm^2
    formula: max(0, max(pull(j) / k[j] for j in 1..4 if j <= n and pull(j) > 0)) / sigma_t
    mistakes:
      - id: steps-ignored
        formula: max(pull(j) for j in 1..4 if j <= n) / sigma_t
        message: Площади участков разные. Опасен участок с наибольшим отношением силы к площади, и его площадь кратна $A$. || The segments differ in area. The critical one has the largest ratio of force to area, and its area is a multiple of $A$.
      - id: largest-force-of-any-sign
        since: 2
        formula: max(max(pull(j), push(j)) / k[j] for j in 1..4 if j <= n) / sigma_t
        message: Здесь учитывают только растянутые участки. || Only the segments in tension count here.
      - id: segment-of-largest-force
        since: 2
        formula: max(pull(j) / k[j] for j in 1..4 if j <= n and pull(j) == max(pull(i) for i in 1..4 if i <= n)) / sigma_t
        message: Опасен участок с наибольшим напряжением, а не с наибольшей силой. || The critical segment has the largest stress, not the largest force.
  - quantity: A_c
    symbol: A_{\text{с}} || A_c
    label: Площадь $A$, требуемая по сжатию || Area $A$ required for compression
    unit: cm^2
    formula: max(0, max(push(j) / k[j] for j in 1..4 if j <= n and push(j) > 0)) / sigma_c
    mistakes:
      - id: tensile-limit-in-compression
        when: sigma_c != sigma_t
        formula: max(push(j) / k[j] for j in 1..4 if j <= n) / sigma_t
        message: У этого материала допускаемые напряжения при сжатии и растяжении разные. || This material has different allowable stresses in compression and in tension.
      - id: steps-ignored
        since: 2
        formula: max(push(j) for j in 1..4 if j <= n) / sigma_c
        message: "Площади участков разные: силу делят и на множитель площади участка. || The segments differ in area, so the force is divided by the segment's area factor too."
      - id: segment-of-largest-force
        since: 2
        formula: max(push(j) / k[j] for j in 1..4 if j <= n and push(j) == max(push(i) for i in 1..4 if i <= n)) / sigma_c
        message: Опасен участок с наибольшим напряжением, а не с наибольшей силой. || The critical segment has the largest stress, not the largest force.
  - pick: A
    label: Принятая площадь $A$ || Adopted area $A$
    unit: cm^2
    note: Округляя вверх, прибавьте не больше 20 %. || In rounding up, add no more than 20 %.
    admissible:
      - {rule: "A >= 0.995 * less_overstress(max(A_t, A_c))", message: "Площадь должна удовлетворять обоим условиям прочности. || The area must meet both strength conditions."}
      - {rule: "A <= 1.2 * max(A_t, A_c)", message: "Запас по площади больше 20 %. || The area is more than 20 % above the required one."}
    default: round_up(max(A_t, A_c), if(max(A_t, A_c) > 3 [cm^2], 0.5 [cm^2], 0.1 [cm^2]))

  - section: Эпюра напряжений || Stress diagram
    skill: axial-strength
    figure: stress
  - for: j
    to: n
    max: 4
    steps:
      - quantity: sigma_start
        symbol: \sigma_{<j>}^{\text{н}} || \sigma_{<j>}^{\text{s}}
        label: Напряжение в начале участка <j> || Stress at the start of segment <j>
        unit: MPa
        weight: 0.5
        formula: N_start[j] / (k[j] * A)
        mistakes:
          - id: base-area-used
            when: k[j] != 1
            formula: N_start[j] / A
            message: Силу делят на площадь именно этого участка. || Divide the force by the area of this very segment.
      - quantity: sigma_end
        symbol: \sigma_{<j>}^{\text{к}} || \sigma_{<j>}^{\text{e}}
        label: Напряжение в конце участка <j> || Stress at the end of segment <j>
        unit: MPa
        weight: 0.25
        formula: N_end[j] / (k[j] * A)

  - section: Удлинения участков || Elongations of the segments
    skill: axial-displacement
  - for: j
    to: n
    max: 4
    steps:
      - quantity: Delta_l
        symbol: \Delta l_<j>
        label: Удлинение участка <j> || Elongation of segment <j>
        unit: mm
        formula: if(load(j) == 0, N_start[j], (N_start[j] + N_end[j]) / 2) * l[j] / (E * k[j] * A)
        also: ["(sigma_start[j] + sigma_end[j]) / 2 * l[j] / E"]
        mistakes:
          - id: end-force-for-mean
            when: load(j) != 0
            formula: N_start[j] * l[j] / (E * k[j] * A)
            message: Сила на участке переменна. Удлинение даёт площадь её эпюры, то есть среднее значение. || The force varies along the segment. The elongation comes from the area of its diagram, that is, from its mean.
          - id: base-area-used
            when: k[j] != 1
            formula: (N_start[j] + N_end[j]) / 2 * l[j] / (E * A)
            message: В жёсткость входит площадь именно этого участка. || The rigidity takes the area of this very segment.
          - id: end-force-for-mean
            since: 2
            formula: N_end[j] * l[j] / (E * k[j] * A)
            when: load(j) != 0
            message: "Сила меняется вдоль участка: нужна её средняя величина. || The force varies along the segment, so its mean is needed."
          - id: applied-force-for-internal
            since: 2
            formula: F[j] * l[j] / (E * k[j] * A)
            message: В закон Гука входит продольная сила участка, а не приложенная к нему нагрузка. || Hooke's law takes the segment's axial force, not the load applied to it.
  - quantity: elongation
    symbol: \Delta l
    label: Удлинение всего стержня || Elongation of the whole bar
    unit: mm
    formula: sum(Delta_l[all])
    mistakes:
      - id: elongations-without-signs
        formula: sum(abs(Delta_l[j]) for j in 1..4 if j <= n)
        message: Удлинения складывают со знаками, потому что сжатые участки укорачиваются. || Elongations are added with their signs, since compressed segments get shorter.

  - section: Эпюра перемещений || Displacement diagram
    skill: axial-displacement
    figure: displacement
    note: Перемещение положительно вправо. || A displacement is positive to the right.
  - quantity: u_0
    diagram: u
    label: Перемещение левого конца || Displacement of the left end
    unit: mm
    weight: 0.5
    formula: if(is_left, 0, -elongation)
    mistakes:
      - {id: free-end-held, when: not is_left, formula: 0 mm, message: "Неподвижно сечение в заделке, а левый конец свободен. || It is the section at the wall that stays put; the left end is free."}
  - for: j
    to: n
    max: 4
    title: Участок <j> || Segment <j>
    steps:
      - {let: before, formula: "if(j == 1, u_0, u[j - 1])"}
      - quantity: u
        label: Перемещение конца участка <j> || Displacement of the end of segment <j>
        unit: mm
        weight: 0.5
        formula: before + Delta_l[j]
        also: ["if(is_left, sum(Delta_l[i] for i in 1..j), sum(-Delta_l[i] for i in 1..4 if i > j and i <= n))"]
        mistakes:
          - id: elongation-as-displacement
            when: before != 0
            formula: Delta_l[j]
            message: Это удлинение одного участка. Перемещение накапливается от заделки. || That is the elongation of one segment. Displacement adds up from the wall.
          - id: counted-from-free-end
            since: 2
            formula: sum(Delta_l[i] for i in 1..j)
            when: not is_left
            message: Перемещения отсчитывают от заделки, а она справа. || Displacements are counted from the wall, which is on the right.
          - id: elongations-without-signs
            since: 2
            formula: u_0 + sum(abs(Delta_l[i]) for i in 1..j)
            message: Удлинения складывают с их знаками. || Elongations are added with their signs.
      - use: curve-shape
        with: {q: load(j)}
        names: {shape: u_shape}
        change:
          shape: {label: Очертание эпюры перемещений || Shape of the displacement diagram, hint: Наклон этой эпюры пропорционален $N$. || This diagram's slope is proportional to $N$.}
      - when: load(j) != 0
        steps:
          - use: curve-peak
            with: {q: load(j), Q_start: "N_start[j]", Q_end: "N_end[j]"}
          - quantity: u_peak
            symbol: u_{\text{экстр}} || u_{\text{ext}}
            label: Экстремальное перемещение || Displacement at the extremum
            when: has_peak
            unit: mm
            formula: before + N_start[j] * z_peak / (2 * E * k[j] * A)

  - section: Проверка жёсткости || Stiffness check
    skill: axial-displacement
  - quantity: u_max
    symbol: '|u|_{\max}'
    label: Наибольшее по модулю перемещение || Largest displacement, by magnitude
    unit: mm
    formula: max(abs(u_0), max(max(abs(u[j]), if(load(j) != 0 and has_peak[j], abs(u_peak[j]), 0)) for j in 1..4 if j <= n))
    mistakes:
      - id: free-end-taken-as-largest
        when: max(abs(u[j]) for j in 1..4 if j <= n) > abs(elongation)
        formula: abs(elongation)
        message: Больше всех смещается не обязательно свободный конец. Просмотрите всю эпюру. || The free end need not move the most. Look along the whole diagram.
  - check: stiff
    label: Жёсткость обеспечена || The bar is stiff enough
    formula: u_max <= u_adm
