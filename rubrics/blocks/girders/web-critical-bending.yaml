params: {b_f: mm, t_f: mm, h_w: mm, t_w: mm, lambda_bar_w: 1, R_y: MPa, beta_cr: {unit: 1, default: 0.8}}
skill: local-stability
steps:
  - quantity: delta
    label: Степень защемления стенки в поясах || Restraint of the web by the flanges
    unit: 1
    formula: beta_cr * (b_f / h_w) * (t_f / t_w)^3
    key: false
    mistakes:
      - id: no-cube
        formula: beta_cr * (b_f / h_w) * (t_f / t_w)
        message: Отношение толщин входит в кубе. || The ratio of thicknesses is cubed.
  - quantity: c_cr
    label: Коэффициент критического напряжения || Critical stress factor
    unit: 1
    formula: interpolate(web_ccr, clamp(delta, 0.8, 30), 'c_cr')
    hint: Найдите его по таблице в зависимости от $\delta$. || Read it from the table by $\delta$.
  - quantity: sigma_cr
    label: Критическое нормальное напряжение || Critical normal stress
    unit: MPa
    formula: c_cr * R_y / lambda_bar_w^2
    mistakes:
      - id: no-square
        formula: c_cr * R_y / lambda_bar_w
        message: Условная гибкость входит в квадрате. || The reduced slenderness is squared.
