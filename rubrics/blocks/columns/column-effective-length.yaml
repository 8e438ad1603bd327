params: {l: m, mu: 1}
skill: column-stability
steps:
  - quantity: l_ef
    label: Расчётная длина || Effective length
    unit: cm
    formula: mu * l
    mistakes:
      - id: divided-by-mu
        formula: l / mu
        when: mu != 1
        message: Длину умножают на $\mu$, а не делят. || The length is multiplied by $\mu$, not divided.
