# Whether and where a diagram has an extremum on a loaded segment, over which the force that gives its slope runs from Q_start to Q_end.
params: {q: kN/m, Q_start: kN, Q_end: kN}
steps:
  - check: has_peak
    label: Внутри участка есть экстремум || There is an extremum inside the segment
    weight: 0.25
    margin: 0%
    formula: Q_start * Q_end < 0
    mistakes:
      - id: extremum-missed
        when: Q_start * Q_end < 0
        formula: "no"
        message: Пропущен экстремум. Там, где эпюра сил проходит через нуль, эта эпюра достигает максимума или минимума. || An extremum is missed. Where the force diagram passes through zero, this one has a maximum or a minimum.
      - id: extremum-invented
        when: Q_start * Q_end >= 0
        formula: "yes"
        message: Экстремум бывает лишь там, где сила в сечении меняет знак. Сравните её знаки на концах участка. || There is an extremum only where the force in the section changes sign. Compare its signs at the two ends of the segment.
  - quantity: z_peak
    symbol: z_0
    label: Расстояние от начала участка до экстремума || Distance from the segment's start to the extremum
    when: has_peak
    unit: m
    weight: 0.5
    formula: Q_start / q
    mistakes:
      - id: peak-from-far-end
        formula: -Q_end / q
        message: Это расстояние от конца участка, а нужно от его начала. || That is the distance from the segment's end, not from its start.
      - id: peak-at-middle
        formula: (Q_start - Q_end) / (2 * q)
        message: Экстремум не обязан лежать посередине. Он там, где сила в сечении равна нулю. || The extremum need not be in the middle. It is where the force in the section is zero.
