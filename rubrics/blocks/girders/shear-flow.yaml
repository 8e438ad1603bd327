# Forces per unit length on a lengthwise joint. With local: yes, F spreads over b_loc and through the depth t_f.
params:
  Q: kN
  S_f: cm^3
  I_x: cm^4
  local: {unit: any, default: no}
  F: {unit: kN, default: 0 kN}
  b_loc: {unit: mm, default: 0 mm}
  t_f: {unit: mm, default: 0 mm}
  gamma_loc: {unit: 1, default: 1}
skill: girder-joints
steps:
  - quantity: T
    label: Сдвигающая сила на единицу длины || Shear flow
    unit: kN/cm
    formula: Q * S_f / I_x
    hint: Нужен статический момент той части, которую удерживает соединение. || Take the first moment of the part that the joint holds.
    mistakes:
      - id: per-weld
        formula: Q * S_f / (2 * I_x)
        message: Здесь нужна вся сдвигающая сила, без деления между швами или рядами болтов. || The whole flow is wanted here, not the share of one weld or bolt row.
  - when: local
    steps:
      - use: spread-length
      - quantity: V
        label: Местное давление на единицу длины || Local load per unit length
        unit: kN/cm
        formula: if(gamma_loc == 1, F, gamma_loc * F) / l_loc
        mistakes:
          - id: no-spread
            formula: gamma_loc * F / b_loc
            message: Силу делят на длину распределения, а не на ширину полки. || Divide by the spread length, not by the flange width.
  - let: flow
    formula: if(local, sqrt(T^2 + V^2), T)
    export: true
