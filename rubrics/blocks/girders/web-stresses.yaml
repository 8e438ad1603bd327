params: {M: kN*m, Q: kN, I_x: cm^4, h_w: mm, t_w: mm, whole_area: {unit: cm^2, default: 0}}
skill: girder-strength
steps:
  - quantity: sigma
    label: Нормальное напряжение у края стенки || Normal stress at the web's edge
    unit: MPa
    formula: M * h_w / (2 * I_x)
    mistakes:
      - id: full-depth
        formula: M * h_w / I_x
        message: От нейтральной оси до края стенки — половина её высоты. || The web's edge is half its depth from the neutral axis.
  - quantity: tau
    label: Среднее касательное напряжение в стенке || Mean shear stress in the web
    unit: MPa
    formula: Q / (h_w * t_w)
    mistakes:
      - id: peak-stress
        formula: 1.5 * Q / (h_w * t_w)
        message: Здесь нужно среднее напряжение, без множителя 1,5. || The mean stress is wanted here, without the factor 1.5.
      - id: whole-area
        since: 2
        formula: Q / whole_area
        when: whole_area > 0
        message: Поперечную силу воспринимает стенка, а не всё сечение. || The web takes the shear, not the whole section.
