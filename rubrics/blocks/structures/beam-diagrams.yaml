# The graded diagrams of Q and M on n segments, no more than `most`. At boundary i, which lies at z(i), act the upward force(i) and the
# clockwise couple(i), reactions included; load(j) acts downwards on segment j. The task draws the answer figures 'shear' and 'moment'.
params: {n: 1, most: {unit: 1, default: 4}, l: any, z: any, force: any, couple: any, load: any}
skill: beam-diagrams
steps:
  - section: Эпюра поперечных сил || Shear force diagram
    figure: shear
    note: Сила $Q$ положительна, когда сдвигает левую часть балки вверх. Участки идут слева направо. || $Q$ is positive when it pushes the left part of the beam up. Segments run from left to right.
  - use: force-diagram
  - section: Эпюра изгибающих моментов || Bending moment diagram
    figure: moment
    note: Момент $M$ положителен, когда растянуты нижние волокна. || $M$ is positive when the bottom fibres are in tension.
  - let: of_force(i, k)
    formula: if(i == k, 0 [kN*m], force(i) * (z(k) - z(i)))
  - let: of_load(i, k)
    formula: load(i) * l[i] * (z(k) - z(i) + l[i] / 2)
  # The moment at boundary k of all that lies left of segment j's end, and of all that lies right of segment j's start.
  - let: from_left(j, k)
    formula: sum(couple(i - 1) + of_force(i - 1, k) - if(i <= k, of_load(i, k), 0) for i in 1..j)
  - let: from_right(j, k)
    formula: sum(if(i > k, of_load(i, k), 0) - couple(i) - of_force(i, k) for i in j..most if i <= n)
  - for: j
    to: n
    max: most
    title: Участок <j> || Segment <j>
    steps:
      - {let: before, formula: "if(j == 1, 0 [kN*m], M_end[j - 1])"}
      - quantity: M_start
        symbol: M_{<j>}^{\text{н}} || M_{<j>}^{\text{s}}
        label: Момент в начале участка <j> || Moment at the start of segment <j>
        unit: kN*m
        weight: 0.5
        formula: before + couple(j - 1)
        also: ["from_left(j, j - 1)", "from_right(j, j - 1)"]
        if_wrong: Скачок на границе участков не равен моменту приложенной там пары. Где пары нет, нет и скачка. || The jump at this boundary does not equal the couple applied there. With no couple there is no jump.
        hint: Скачок на эпюре $M$ бывает только там, где приложена пара, и равен её моменту. || The $M$ diagram jumps only where a couple acts, and by that couple's moment.
        mistakes:
          - id: couple-jump-missed
            when: couple(j - 1) != 0
            formula: before
            message: В этом сечении действует пара, и на эпюре должен быть скачок, равный её моменту. || A couple acts in this section, so the diagram must jump by its moment.
          - id: couple-jump-reversed
            when: couple(j - 1) != 0
            formula: before - couple(j - 1)
            message: Скачок отложен не в ту сторону. Слева направо пара, идущая по часовой стрелке, увеличивает $M$. || The jump goes the wrong way. From left to right, a clockwise couple increases $M$.
          - id: jump-at-force
            when: force(j - 1) != 0 and couple(j - 1) == 0
            formula: before + force(j - 1) * 1 m
            message: Сосредоточенная сила даёт на эпюре $M$ излом, а не скачок. || A point force makes a kink in the $M$ diagram, not a jump.
      - quantity: M_end
        symbol: M_{<j>}^{\text{к}} || M_{<j>}^{\text{e}}
        label: Момент в конце участка <j> || Moment at the end of segment <j>
        unit: kN*m
        weight: 0.5
        formula: M_start + Q_start[j] * l[j] - load(j) * l[j]^2 / 2
        also: ["M_start + (Q_start[j] + Q_end[j]) * l[j] / 2", "from_left(j, j)", "from_right(j, j)"]
        if_wrong: Изменение момента на участке не равно площади эпюры $Q$ на нём. || The change of the moment along the segment does not equal the area of its $Q$ diagram.
        hint: На участке момент меняется на площадь эпюры $Q$. || Along a segment the moment changes by the area of the $Q$ diagram.
        mistakes:
          - id: load-moment-missed
            when: load(j) != 0
            formula: M_start + Q_start[j] * l[j]
            message: Не учтён момент нагрузки, распределённой на этом участке. || The moment of the load distributed on this segment is left out.
          - id: load-arm-whole
            when: load(j) != 0
            formula: M_start + Q_start[j] * l[j] - load(j) * l[j]^2
            message: Равнодействующая распределённой нагрузки приложена посередине участка, её плечо — половина длины. || The resultant of the distributed load acts at the segment's middle, so its arm is half the length.
          - id: area-reversed
            when: Q_start[j] + Q_end[j] != 0
            formula: M_start - (Q_start[j] + Q_end[j]) * l[j] / 2
            message: Где $Q$ положительна, момент слева направо растёт; где отрицательна — убывает. || Where $Q$ is positive the moment grows from left to right; where it is negative, the moment falls.
          - id: couple-too-early
            when: couple(j) != 0
            formula: M_start + Q_start[j] * l[j] - load(j) * l[j]^2 / 2 + couple(j)
            message: Это ордината после скачка. Пара на правой границе участка в его ординаты ещё не входит. || That is the ordinate after the jump. The couple at the segment's right boundary does not count yet.
      - use: moment-shape
        with: {q: load(j), Q_start: "Q_start[j]", Q_end: "Q_end[j]"}
  - let: M_at_ends
    formula: max(max(abs(M_start[j]), abs(M_end[j])) for j in 1..most if j <= n)
    export: true
  - let: M_largest
    formula: max(M_at_ends, max(abs(M_peak[j]) for j in 1..most if j <= n and load(j) != 0 and has_peak[j]))
    export: true
  - let: Q_largest
    formula: max(max(abs(Q_start[j]), abs(Q_end[j])) for j in 1..most if j <= n)
    export: true
  # For drawn variants: no shear ordinate is so small that rounding could hide or make an extremum.
  - let: is_plain(Q)
    formula: Q == 0 or abs(Q) > 3% * Q_largest
  - let: has_clear_diagrams
    formula: all(is_plain(Q_start[j]) and is_plain(Q_end[j]) for j in 1..most if j <= n)
    export: true
