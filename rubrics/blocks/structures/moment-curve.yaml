# The shape and the extrema of a moment diagram on a member of length l, under a load that changes linearly from q_start to q_end. The
# load is positive towards the fibres that a positive moment stretches. Where it changes sign, Q turns back and can pass zero twice.
params: {q_start: kN/m, q_end: kN/m, l: m, M_start: kN*m, Q_start: kN, Q_end: kN}
skill: beam-diagrams
steps:
  - choice: M_shape
    label: Очертание эпюры $M$ || Shape of the $M$ diagram
    weight: 0.25
    margin: 0%
    options:
      line: прямая (наклонная, параллельная оси или нуль) || a straight line (sloping, level or zero)
      positive: кривая, выпуклая в сторону положительных ординат || a curve that bulges towards positive ordinates
      negative: кривая, выпуклая в сторону отрицательных ординат || a curve that bulges towards negative ordinates
      wave: кривая с перегибом || a curve with a point of inflection
    formula: if(q_start * q_end < 0, 'wave', q_start + q_end > 0, 'positive', q_start + q_end < 0, 'negative', 'line')
    if_wrong: Построенная на растянутых волокнах, эпюра выгнута по ходу нагрузки, как парус. || Drawn on the tension side, the diagram bulges the way the load acts, like a sail.
  - {let: moment(z), formula: M_start + Q_start * z - q_start * z^2 / 2 - (q_end - q_start) * z^3 / (6 * l)}
  - {let: turns_back, formula: q_start * q_end < 0}
  - {let: z_turn, formula: "if(turns_back, l * q_start / (q_start - q_end), 0)"}
  - {let: Q_turn, formula: Q_start - q_start * z_turn / 2}
  - {let: spread, formula: "sqrt(max(q_start^2 + 2 * (q_end - q_start) * Q_start / l, 0))"}
  - {let: z_beyond, formula: z_turn + spread * l / abs(q_end - q_start)}
  - check: has_peak
    label: Внутри участка есть экстремум $M$ || $M$ has an extremum inside the segment
    hint: Момент достигает экстремума при $Q = 0$. || The moment has an extremum where $Q = 0$.
    weight: 0.25
    margin: 0%
    formula: if(turns_back, Q_start * Q_turn < 0 or Q_end * Q_turn < 0, Q_start * Q_end < 0)
  - when: has_peak
    steps:
      - quantity: z_peak
        symbol: z_0
        label: Расстояние от начала участка до ближайшего экстремума || Distance from the segment's start to the nearest extremum
        unit: m
        weight: 0.5
        formula: if(turns_back and Q_start * Q_turn >= 0, z_beyond, 2 * Q_start / (q_start + sign(Q_start) * spread))
        hint: Под линейно меняющейся нагрузкой $Q(z) = 0$ — квадратное уравнение. || Under a load that changes linearly, $Q(z) = 0$ is a quadratic equation.
        mistakes:
          - id: shear-taken-as-straight
            formula: l * Q_start / (Q_start - Q_end)
            message: Нуль найден по прямой между крайними ординатами, а эпюра $Q$ здесь — парабола. || The zero was found on a straight line between the end ordinates, but the $Q$ diagram is a parabola here.
      - quantity: M_peak
        symbol: M_{\text{экстр}} || M_{\text{ext}}
        label: Экстремальный момент || Moment at the extremum
        unit: kN*m
        formula: moment(z_peak)
        mistakes:
          - id: peak-without-load
            formula: M_start + Q_start * z_peak
            message: Не учтён момент распределённой нагрузки. || The moment of the distributed load is left out.
          - id: peak-by-triangle
            formula: M_start + Q_start * z_peak / 2
            message: Площадь эпюры $Q$ взята как треугольник, а она ограничена параболой. || The area of the $Q$ diagram is taken as a triangle, but a parabola bounds it.
      - {let: has_second, export: true, formula: turns_back and Q_start * Q_turn < 0 and Q_end * Q_turn < 0}
      - when: has_second
        steps:
          - quantity: z_peak2
            symbol: z_{00}
            label: Расстояние от начала участка до второго экстремума || Distance from the segment's start to the second extremum
            unit: m
            weight: 0.5
            formula: z_beyond
          - quantity: M_peak2
            symbol: M'_{\text{экстр}} || M'_{\text{ext}}
            label: Момент во втором экстремуме || Moment at the second extremum
            unit: kN*m
            formula: moment(z_peak2)
