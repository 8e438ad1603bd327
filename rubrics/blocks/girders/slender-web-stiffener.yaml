params: {N_st: kN, h_w: mm, t_w: mm, beta_p: 1, R_y: MPa, E: MPa, gamma_c: 1}
skill: slender-webs
steps:
  - quantity: b_r_req
    label: Требуемая ширина ребра || Required width of a stiffener
    unit: mm
    formula: h_w / 30 + 40 mm
    key: false
    mistakes:
      - id: one-sided-stiffener
        since: 2
        formula: h_w / 24 + 50 mm
        message: Это ширина одностороннего ребра, а рёбра здесь парные. || That is the width of a one-sided stiffener; these are in pairs.
  - pick: b_r
    label: Ширина ребра с одной стороны стенки || Width of a stiffener on one side of the web
    unit: mm
    default: round_up(b_r_req, 10 mm)
    admissible:
      - rule: b_r >= 0.98 * b_r_req
        since: 2
        was: {rule: b_r >= 0.95 * b_r_req}
        message: Ребро не уже требуемого. || The stiffener is at least as wide as required.
      - rule: b_r <= 1.3 * t_w * sqrt(E / R_y)
        message: Ребро не шире наибольшего расстояния до дополнительного опорного ребра, $1,3 t_w \sqrt{E / R_y}$. || The stiffener is no wider than the greatest distance to the extra end stiffener, $1.3 t_w \sqrt{E / R_y}$.
  - quantity: t_r_req
    label: Требуемая толщина ребра || Required thickness of a stiffener
    unit: mm
    formula: 2 * b_r * sqrt(R_y / E)
    key: false
  - pick: t_r
    label: Толщина ребра || Thickness of a stiffener
    unit: mm
    default: round_up(max(t_r_req, N_st / (1.8 * b_r * R_y * gamma_c)), 2 mm)
    admissible:
      - rule: multiple_of(t_r, 1 mm) and between(t_r, 0.98 * t_r_req, 40 mm)
        since: 2
        was: {rule: "multiple_of(t_r, 1 mm) and between(t_r, 0.95 * t_r_req, 40 mm)"}
        message: Толщину назначают в целых миллиметрах, не меньше требуемой по устойчивости свеса. || The thickness is a whole number of millimetres and keeps the outstand stable.
  - quantity: c_rib_max
    label: Наибольшее расстояние от торца до дополнительного ребра || Greatest distance from the end to the extra stiffener
    symbol: c_{\max}
    unit: mm
    formula: 1.3 * t_w * sqrt(E / R_y)
    key: false
  - pick: c_rib
    label: Расстояние от торца до дополнительного ребра || Distance from the end to the extra stiffener
    symbol: c
    unit: mm
    default: max(b_r, round_down(c_rib_max, 10 mm))
    admissible:
      - rule: between(c_rib, b_r, c_rib_max)
        message: Расстояние не меньше ширины ребра и не больше наибольшего. || The distance is at least the stiffener's width and at most the greatest allowed.
  - quantity: c_w
    label: Ширина полосы стенки с каждой стороны ребра || Width of the web strip on each side of the stiffener
    unit: mm
    formula: 0.65 * t_w * sqrt(E / R_y)
    key: false
  - quantity: A_st
    label: Площадь стойки из рёбер и полосы стенки || Area of the strut of stiffeners and web strip
    unit: cm^2
    formula: (2 * c_w + t_r) * t_w + 2 * b_r * t_r
    hint: В стойку входят оба ребра и полосы стенки по обе стороны от них. || The strut is both stiffeners and the strips of web on either side.
    also:
      - 2 * c_w * t_w + 2 * b_r * t_r
    mistakes:
      - id: one-stiffener
        formula: (2 * c_w + t_r) * t_w + b_r * t_r
        message: Рёбра парные. || The stiffeners come in pairs.
  - quantity: I_st
    label: Момент инерции стойки из плоскости стенки || Inertia of the strut out of the web's plane
    unit: cm^4
    formula: t_r * (2 * b_r + t_w)^3 / 12
    mistakes:
      - id: own-axes
        formula: 2 * t_r * b_r^3 / 12
        message: Момент инерции берут относительно оси стенки, а не собственных осей рёбер. || Take the inertia about the web's axis, not about each stiffener's own.
      - id: other-axis
        since: 2
        formula: (2 * b_r + t_w) * t_r^3 / 12
        message: "Стойка выпучивается из плоскости стенки: в куб возводят ширину рёбер. || The strut buckles out of the web's plane: the stiffeners' width is cubed."
  - quantity: l_st_min
    label: Наименьшая расчётная длина стойки || Least effective length of the strut
    symbol: l_{\min}
    unit: cm
    formula: 0.7 * h_w
    key: false
  - quantity: l_st
    label: Расчётная длина стойки || Effective length of the strut
    symbol: l_{ef,st}
    unit: cm
    formula: max(h_w * (1 - beta_p), l_st_min)
    mistakes:
      - id: full-depth
        formula: h_w
        message: Диагональная полоса уменьшает расчётную длину ребра. || The diagonal band shortens the stiffener's effective length.
  - use: stiffener-strut
    with: {N: N_st}
