# Moskalev's method: shear sizes the web, which takes half of the area. h_ref and t_ref guide a light reference design.
params:
  M: kN*m
  Q: kN
  W_req: cm^3
  h_min: cm
  R_y: MPa
  R_s: MPa
  E: MPa
  gamma_c: 1
  gamma_c_shear: {unit: 1, default: gamma_c}
  light: any
  I_req: {unit: cm^4, default: "0 [cm^4]"}
  h_ref: {unit: cm, default: h_min}
  t_ref: {unit: mm, default: 6 mm}
skill: girder-sizing
steps:
  - section: Стенка || The web
  - quantity: A_w_req
    label: Требуемая площадь стенки || Required area of the web
    unit: cm^2
    formula: 1.5 * Q / (R_s * gamma_c_shear)
    mistakes:
      - id: mean-stress
        formula: Q / (R_s * gamma_c_shear)
        message: Наибольшее касательное напряжение в стенке в 1,5 раза больше среднего. || The peak shear stress in the web is 1.5 times the mean.
      - id: tensile-strength
        formula: 1.5 * Q / (R_y * gamma_c_shear)
        message: Срез рассчитывают по $R_s$, а не по $R_y$. || Shear is designed with $R_s$, not $R_y$.
  - quantity: A_req
    label: Площадь оптимального сечения || Area of the optimal section
    unit: cm^2
    formula: 2 * A_w_req
    key: false
    hint: В оптимальной балке стенка равна по площади двум поясам. || In the optimal girder the web's area equals that of both flanges.
  - quantity: h_opt
    label: Оптимальная высота || Optimal depth
    unit: cm
    formula: 3 * W_req / A_req
    hint: Для такого сечения $W = A h / 3$. || For such a section $W = A h / 3$.
    mistakes:
      - id: web-area
        formula: 3 * W_req / A_w_req
        message: Делить нужно на площадь всего сечения. || Divide by the area of the whole section.
  - quantity: u_depth
    label: Отношение наименьшей высоты к оптимальной || Least depth over optimal depth
    symbol: u_h
    unit: 1
    formula: h_min / h_opt
    key: false
  - check: ok_depth
    label: Оптимальной высоты достаточно для жёсткости || The optimal depth is enough for stiffness
    formula: u_depth <= 1
  - quantity: t_w_req
    label: Требуемая толщина стенки || Required web thickness
    unit: cm
    formula: A_w_req / max(h_opt, h_min)
  - use: girder-web-thickness
    with: {t_req: t_w_req}
  - quantity: h_w_req
    label: Высота стенки, сохраняющая её площадь || Web depth that keeps the web's area
    unit: cm
    formula: A_w_req / t_w
    mistakes:
      - id: whole-area
        formula: A_req / t_w
        message: Взята площадь всего сечения, а не стенки. || That takes the area of the whole section, not of the web.
  - pick: h_w
    label: Высота стенки || Web depth
    unit: mm
    default: round_up(max(h_w_req, h_ref), 50 mm)
    admissible:
      - rule: h_w >= 0.85 * h_w_req
        message: Площадь стенки меньше требуемой не более чем на 15 %. || The web's area is at most 15 % below the required one.
      - rule: light or h_w >= 0.95 * h_min
        message: Стенка ниже наименьшей высоты не более чем на 5 %. || The web is at most 5 % below the least depth.
      - rule: not light or h_w >= 0.6 * h_min
        message: Стенка ниже наименьшей высоты не более чем на 40 %. || The web is at most 40 % below the least depth.
      - rule: h_w <= 1.15 * max(if(light, h_opt, h_w_req), h_min)
        message: "Стенка не намного выше найденных высот: не более чем на 15 %. || The web is at most 15 % deeper than the depths found."
  - section: Пояса || The flanges
  - use: girder-flange-area
  - use: girder-flange-plate
    with: {narrow: light}
  - use: girder-checks
