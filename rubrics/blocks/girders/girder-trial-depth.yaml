# With light: yes the girder may be shallower than h_min, and its deflection check decides.
params: {h_est: cm, h_min: cm, h_ref: cm, Q: kN, R_s: MPa, gamma_c: 1, light: any}
skill: girder-sizing
steps:
  - pick: h_w_trial
    label: Предварительная высота стенки || Trial depth of the web
    symbol: h'_w
    unit: cm
    default: h_ref
    admissible:
      - rule: h_w_trial >= 0.8 * if(light, min(h_est, h_min), max(h_est, h_min))
        message: Высота не более чем на 20 % ниже найденных оценок. || The depth is at most 20 % below the estimates found.
      - rule: h_w_trial <= 1.5 * max(h_est, h_min)
        message: Высота превышает большую из найденных оценок не более чем в полтора раза. || The depth is at most 1.5 times the larger estimate.
  - quantity: t_w_shear
    label: Толщина стенки по срезу || Web thickness for shear
    symbol: t_{w,Q}
    unit: cm
    formula: 1.5 * Q / (h_w_trial * R_s * gamma_c)
    hint: Считайте, что на опоре всю поперечную силу несёт прямоугольная стенка. || Let the rectangular web carry all of the support shear.
    mistakes:
      - id: mean-stress
        formula: Q / (h_w_trial * R_s * gamma_c)
        message: Наибольшее касательное напряжение в стенке в 1,5 раза больше среднего. || The peak shear stress in the web is 1.5 times the mean.
      - id: tensile-strength
        formula: 0.58 * 1.5 * Q / (h_w_trial * R_s * gamma_c)
        message: Срез рассчитывают по $R_s$, а не по $R_y$. || Shear is designed with $R_s$, not $R_y$.
