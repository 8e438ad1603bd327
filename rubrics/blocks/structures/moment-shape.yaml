# The shape of a moment diagram on one segment, and its extremum. The load q is positive towards the fibres that a positive moment stretches.
params: {q: kN/m, M_start: kN*m, Q_start: kN, Q_end: kN}
skill: beam-diagrams
steps:
  - use: curve-shape
    names: {shape: M_shape}
    change:
      shape:
        label: Очертание эпюры $M$ || Shape of the $M$ diagram
        hint: Построенная на растянутых волокнах, парабола выгнута по ходу нагрузки, как парус. || Drawn on the tension side, a parabola bulges the way the load acts, like a sail.
  - when: q != 0
    steps:
      - use: curve-peak
        change:
          has_peak: {label: Внутри участка есть экстремум $M$ || $M$ has an extremum inside the segment, hint: Момент достигает экстремума при $Q = 0$. || The moment has an extremum where $Q = 0$.}
      - quantity: M_peak
        symbol: M_{\text{экстр}} || M_{\text{ext}}
        label: Экстремальный момент || Moment at the extremum
        when: has_peak
        unit: kN*m
        formula: M_start + Q_start * z_peak - q * z_peak^2 / 2
        also: [M_start + Q_start * z_peak / 2]
        mistakes:
          - id: peak-without-load
            formula: M_start + Q_start * z_peak
            message: Не учтён момент распределённой нагрузки. Площадь эпюры $Q$ до нуля — треугольник. || The moment of the distributed load is left out. The area of the $Q$ diagram up to its zero is a triangle.
          - id: peak-without-start
            when: M_start != 0
            formula: Q_start * z_peak / 2
            message: Это лишь приращение момента. Прибавьте его к моменту в начале участка. || That is only the change in the moment. Add it to the moment at the segment's start.
          - id: start-moment-sign
            since: 2
            formula: Q_start^2 / (2 * q) - M_start
            when: M_start != 0
            message: Момент в начале участка взят не с тем знаком. || The moment at the segment's start has the wrong sign.
          - id: simple-span-formula
            since: 2
            formula: (Q_start - Q_end)^2 / (8 * q)
            message: Формула $ql^2/8$ верна только для шарнирно опёртого участка без других нагрузок. || The formula $ql^2/8$ holds only for a simply supported span with no other load.
          - id: moment-at-middle
            since: 2
            formula: M_start + (3 * Q_start + Q_end) * (Q_start - Q_end) / (8 * q)
            message: Это момент посередине участка; экстремум там, где $Q = 0$. || That is the moment at the segment's middle; the extremum is where $Q = 0$.
