# The graded diagram of a shear or axial force on n segments, no more than `most`, walked from the left. It rises by force(i) at boundary i
# and falls by load(j) per unit length along segment j.
params: {n: 1, most: {unit: 1, default: 4}, l: any, force: any, load: any}
steps:
  - for: j
    to: n
    max: most
    title: Участок <j> || Segment <j>
    steps:
      - quantity: Q_start
        symbol: Q_{<j>}^{\text{н}} || Q_{<j>}^{\text{s}}
        label: Ордината в начале участка <j> || Ordinate at the start of segment <j>
        unit: kN
        weight: 0.5
        formula: if(j == 1, 0 kN, Q_end[j - 1]) + force(j - 1)
        also:
          - sum(force(i - 1) for i in 1..j) - sum(load(i) * l[i] for i in 1..j if i < j)
          - sum(load(i) * l[i] - force(i) for i in j..most if i <= n)
        if_wrong: Скачок на границе участков не равен приложенной там силе или реакции. Где силы нет, нет и скачка. || The jump at this boundary does not equal the force or reaction applied there. With no force there is no jump.
        hint: На границе участков скачок в точности равен приложенной там силе или реакции; где силы нет, нет и скачка. || At a boundary the jump is exactly the force or reaction applied there; with no force there is no jump.
        mistakes:
          - id: jump-missed
            when: force(j - 1) != 0
            formula: if(j == 1, 0 kN, Q_end[j - 1])
            message: В этом сечении приложена сосредоточенная сила или реакция, и на эпюре должен быть равный ей скачок. || A force or a reaction acts in this section, so the diagram must jump by its value.
          - id: jump-reversed
            when: force(j - 1) != 0
            formula: if(j == 1, 0 kN, Q_end[j - 1]) - force(j - 1)
            message: Скачок отложен не в ту сторону. Сверьте направление силы с правилом знаков. || The jump goes the wrong way. Check the direction of the force against the sign rule.
          - id: jump-from-axis
            when: j > 1 and force(j - 1) != 0
            formula: force(j - 1)
            message: Силе равен скачок, а не ордината. Откладывайте его от ординаты в конце предыдущего участка. || It is the jump that equals the force, not the ordinate. Measure it from the ordinate at the end of the previous segment.
      - quantity: Q_end
        symbol: Q_{<j>}^{\text{к}} || Q_{<j>}^{\text{e}}
        label: Ордината в конце участка <j> || Ordinate at the end of segment <j>
        unit: kN
        weight: 0.5
        formula: Q_start - load(j) * l[j]
        also:
          - sum(force(i - 1) - load(i) * l[i] for i in 1..j)
          - sum(load(i) * l[i] for i in j..most if i > j and i <= n) - sum(force(i) for i in j..most if i <= n)
        if_wrong: Изменение ординаты на участке не равно равнодействующей его нагрузки. Без нагрузки ордината не меняется. || The change along the segment does not equal the resultant of its load. With no load the ordinate stays the same.
        hint: На участке ордината меняется на равнодействующую распределённой нагрузки этого участка. || Along a segment the ordinate changes by the resultant of the load distributed on it.
        mistakes:
          - id: load-missed
            when: load(j) != 0
            formula: Q_start
            message: Под распределённой нагрузкой усилие не постоянно, оно меняется на её равнодействующую. || Under a distributed load the force is not constant; it changes by the load's resultant.
          - id: slope-reversed
            when: load(j) != 0
            formula: Q_start + load(j) * l[j]
            message: Эпюра наклонена не в ту сторону. Сверьте направление нагрузки с правилом знаков. || The diagram slopes the wrong way. Check the direction of the load against the sign rule.
          - id: jump-too-early
            when: force(j) != 0
            formula: Q_start - load(j) * l[j] + force(j)
            message: Это ордината после скачка. Сила на правой границе участка в его ординаты ещё не входит. || That is the ordinate after the jump. The force at the segment's right boundary does not count yet.
      - {let: intensity, symbol: 'q_{\text{уч}} || q_{\text{seg}}', unit: kN/m, formula: load(j)}
      - choice: Q_shape
        label: Очертание на участке <j> || Shape on segment <j>
        weight: 0.25
        margin: 0%
        options:
          constant: постоянная ордината (или нуль) || constant (or zero)
          line: наклонная прямая || a sloping line
          parabola: парабола || a parabola
        formula: if(intensity == 0, 'constant', 'line')
        mistakes:
          - id: slope-without-load
            when: load(j) == 0
            formula: "'line'"
            message: Где нет распределённой нагрузки, эпюра параллельна оси. || Where there is no distributed load, the diagram is parallel to the axis.
          - id: level-under-load
            when: load(j) != 0
            formula: "'constant'"
            message: Под распределённой нагрузкой усилие меняется вдоль участка. || Under a distributed load the force changes along the segment.
          - id: curved-force-diagram
            formula: "'parabola'"
            message: Наклон эпюры равен интенсивности нагрузки, а она на участке не меняется. || The diagram's slope equals the intensity of the load, which does not change along a segment.
