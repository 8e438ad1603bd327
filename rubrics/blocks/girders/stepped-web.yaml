# Demands and web thicknesses of a girder whose web and flanges change at the quarter points. The suffix 1 marks the support zone.
params: {q: kN/m, l: m, gamma_f: 1, n_0: 1, R_yf: MPa, R_yw: MPa, R_s: MPa, E: MPa, gamma_c: 1, light: any}
skill: girder-sizing
steps:
  - section: Усилия и требования к сечению || Forces and demands on the section
  - use: simple-span
  - quantity: x_1
    label: Расстояние от опоры до места изменения сечения || Distance from the support to the change of section
    unit: m
    formula: l / 4
    key: false
  - use: span-section
    with: {x: x_1}
    names: {M_x: M_1, Q_x: Q_1}
    sub: 1
  - use: girder-modulus
    with: {R_y: R_yf}
  - use: girder-modulus
    with: {M: M_1, R_y: R_yf}
    names: {W_req: W_1_req}
    sub: 1
    of: у опоры || support zone
  - use: girder-least-depth
    with: {R_y: R_yf}
  - section: Стенка || The web
  - use: girder-depth-estimate
    with: {R_y: R_yw}
  - use: girder-trial-depth
    names: {t_w_shear: t_w1_shear}
    change:
      t_w_shear: {label: Толщина стенки у опоры по срезу || Support web thickness for shear, symbol: "t_{w1,Q}"}
  - quantity: t_w_shear
    label: Толщина стенки в пролёте по срезу || Midspan web thickness for shear
    symbol: t_{w,Q}
    unit: mm
    formula: t_w1_shear / 2
    key: false
  - let: thickness(slenderness)
    formula: h_w_trial / (slenderness * sqrt(E / R_yw))
  - quantity: t_w_stab
    label: Толщина стенки при условной гибкости 6 || Web thickness for a reduced slenderness of 6
    symbol: t_{w,\lambda}
    unit: cm
    formula: thickness(6)
    key: false
  - quantity: t_w1_stab
    label: Толщина стенки у опоры при условной гибкости 4,4 || Support web thickness for a reduced slenderness of 4.4
    symbol: t_{w1,\lambda}
    unit: cm
    formula: thickness(4.4)
    hint: Выразите толщину из определения условной гибкости. || Solve the definition of the reduced slenderness for the thickness.
    mistakes:
      - id: shear-strength
        formula: h_w_trial / (4.4 * sqrt(E / (0.58 * R_yw)))
        message: В условную гибкость входит $R_y$, а не $R_s$. || The reduced slenderness takes $R_y$, not $R_s$.
  - use: girder-web-thickness
    with: {t_req: "max(t_w1_shear, t_w1_stab)"}
    names: {t_w: t_w1}
    of: у опоры || support zone
    change: {t_w: {symbol: "t_{w1}"}}
  - pick: t_w
    label: Толщина стенки в пролёте || Web thickness at midspan
    unit: mm
    default: min(t_w1, max(round_up(max(t_w1 / 2, t_w_stab), 1 mm), 6 mm))
    admissible:
      - rule: multiple_of(t_w, 1 mm) and t_w >= max(6 mm, less_overstress(t_w_shear))
        message: Толщину назначают в целых миллиметрах, не меньше 6 мм и требуемой по срезу. || The thickness is a whole number of millimetres, at least 6 and at least what shear requires.
      - rule: between(t_w, 0.45 * t_w1, t_w1)
        message: Стенка в пролёте не толще опорной и не тоньше примерно её половины. || The midspan web is between about half and the whole of the support web.
  - let: depth_ref
    formula: h_ref
    export: true
