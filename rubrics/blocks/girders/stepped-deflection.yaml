# Mohr's integral for a uniform load, with the inertia `I_x1` over the outer quarters.
params: {M_n: kN*m, l: m, E: MPa, I_x: cm^4, I_x1: cm^4, n_0: 1}
skill: girder-stiffness
steps:
  - quantity: f_rel_stepped
    label: Относительный прогиб с учётом изменения сечения || Deflection over span, allowing for the change of section
    symbol: f_1/l
    unit: 1
    formula: M_n * l * (67 / I_x + 13 / I_x1) / (768 * E)
    hint: Возьмите интеграл Мора по участкам, каждый со своим моментом инерции. || Take Mohr's integral part by part, each with its own second moment.
    mistakes:
      - id: support-section
        formula: 5 * M_n * l / (48 * E * I_x1)
        message: Меньшее сечение стоит только на крайних четвертях пролёта. || The smaller section covers only the outer quarters of the span.
  - check: ok_defl_stepped
    label: Жёсткость обеспечена и с учётом изменения сечения || The girder is stiff enough with the change of section too
    formula: f_rel_stepped * n_0 <= 1
