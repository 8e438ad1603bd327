# How many times the load q_high, reached beyond yield, exceeds q_low.
params: {q_high: kN/m, q_low: kN/m}
skill: plastic-bending
steps:
  - quantity: gain
    symbol: k
    label: Во сколько раз эта нагрузка больше первой || How many times this load exceeds the first
    unit: 1
    formula: q_high / q_low
    mistakes:
      - id: increase-for-ratio
        since: 2
        formula: q_high / q_low - 1
        message: Это относительный прирост, а нужно отношение нагрузок. || That is the relative increase; the ratio of the loads is asked for.
