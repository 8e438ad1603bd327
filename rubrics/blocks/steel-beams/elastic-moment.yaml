params: {W_x: cm^3, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-strength
steps:
  - quantity: M_el
    label: Предельный момент в упругой стадии || Elastic moment capacity
    symbol: M_{el}
    unit: kN*m
    formula: W_x * R_y * gamma_c
    hint: Упругая стадия кончается, когда напряжение в самом удалённом волокне достигает $R_y \gamma_c$. || The elastic stage ends when the farthest fibre reaches $R_y \gamma_c$.
    mistakes:
      - id: shear-strength
        formula: 0.58 * W_x * R_y * gamma_c
        message: Изгиб проверяют по $R_y$, а не по $R_s$. || Bending is limited by $R_y$, not $R_s$.
      - id: plastic-reserve
        since: 2
        formula: 1.12 * W_x * R_y * gamma_c
        message: Здесь расчёт упругий, без коэффициента развития пластических деформаций. || This is the elastic stage, with no factor for yielding.
