# Buckling of a web between transverse stiffeners, all folded away. The suffix 1 marks the support zone of a `stepped` web, up to l/4.
# No check is required, since that would bind those who are not asked: the last pick refuses an unstable web instead.
params:
  q: kN/m
  l: m
  M: kN*m
  h_w: mm
  t_w: mm
  b_f: mm
  t_f: mm
  I_x: cm^4
  R_y: MPa
  R_s: MPa
  E: MPa
  stepped: {unit: 1, default: 0}
  t_w1: {unit: mm, default: t_w}
  b_f1: {unit: mm, default: b_f}
  I_x1: {unit: cm^4, default: I_x}
  # The greatest utilisation of a web that yields, where there is one.
  u_yield: {unit: 1, default: 0}
skill: local-stability
steps:
  - use: web-slenderness
  - use: web-critical-bending
  - pick: n_panels
    label: Число равных отсеков в пролёте || Number of equal panels in the span
    symbol: n
    unit: 1
    key: false
    admissible:
      - rule: multiple_of(n_panels, 1) and between(n_panels, 2, 24)
        message: Число отсеков целое, не больше 24. || The number is whole and at most 24.
      - rule: stepped == 0 or multiple_of(n_panels, 4)
        message: В месте изменения сечения стоит ребро, поэтому число отсеков кратно четырём. || A stiffener stands at the change of section, so the number is a multiple of four.
      - rule: l / n_panels <= if(lambda_bar_w > 3.2, 2, 2.5) * h_w
        message: Шаг рёбер не больше $2 h_w$, а при $\bar{\lambda}_w \le 3,2$ — не больше $2,5 h_w$. || The spacing is at most $2 h_w$, or $2.5 h_w$ where $\bar{\lambda}_w \le 3.2$.
    default: round_up(l / (2 * h_w), 4)
    try: {from: 4, to: 24, step: "if(stepped == 1, 4, 1)", until: "max(u_panel[all]) <= 0.97"}
  - quantity: a_rib
    label: Шаг поперечных рёбер || Spacing of the stiffeners
    symbol: a
    unit: m
    formula: l / n_panels
  - use: web-critical-shear
  - when: stepped == 1
    steps:
      - use: web-slenderness
        with: {t_w: t_w1}
        suffix: "1"
        sub: 1
        of: у опоры || support zone
      - use: web-critical-bending
        with: {t_w: t_w1, b_f: b_f1, lambda_bar_w: lambda_bar_w1}
        suffix: "1"
        sub: 1
        of: у опоры || support zone
      - use: web-critical-shear
        with: {lambda_bar_w: lambda_bar_w1, mu_p: mu_p}
        suffix: "1"
        sub: 1
        of: у опоры || support zone
  - when: stepped == 0
    steps:
      - {let: sigma_cr1, formula: sigma_cr}
      - {let: tau_cr1, formula: tau_cr}
  - for: j
    to: ceil(n_panels / 2)
    max: 12
    title: Отсек <j> || Panel <j>
    steps:
      - {let: near_support, formula: stepped == 1 and 4 * j <= n_panels}
      - let: inertia(x)
        formula: if(near_support, I_x1, I_x)
      - use: web-panel
        with:
          x_from: (j - 1) * a_rib
          a: a_rib
          t_w: if(near_support, t_w1, t_w)
          sigma_cr: if(near_support, sigma_cr1, sigma_cr)
          tau_cr: if(near_support, tau_cr1, tau_cr)
        change: {ok_panel: {required: false}}
  - {let: beyond_panels, formula: lambda_bar_w > 6 or u_yield > 1}
  - {let: bending_governs, formula: "M * h_w / (2 * I_x) > 0.85 * sigma_cr or (stepped == 1 and 0.75 * M * h_w / (2 * I_x1) > 0.85 * sigma_cr1)"}
  - pick: stiffeners
    label: Какие рёбра нужны стенке || The stiffeners that the web needs
    key: false
    options:
      transverse: только поперечные, с принятым шагом || transverse ones alone, at the adopted spacing
      longitudinal: ещё и продольное ребро в сжатой зоне || a longitudinal one in the compressed zone too
    default: if(all(ok_panel[all]) and not beyond_panels, 'transverse', 'longitudinal')
    admissible:
      - rule: stiffeners == 'longitudinal' or (all(ok_panel[all]) and not beyond_panels)
        message: С одними поперечными рёбрами стенка должна пройти все проверки и не быть слишком гибкой. Иначе поставьте рёбра чаще, утолщите стенку или добавьте продольное ребро. || With transverse stiffeners alone the web must pass every check and not be too slender. Otherwise set them closer, thicken the web or add a longitudinal one.
      - rule: stiffeners == 'transverse' or beyond_panels or bending_governs
        message: Продольное ребро ставят, когда стенка выпучивается от изгиба. Здесь достаточно поперечных рёбер с подходящим шагом. || A longitudinal stiffener is for a web that buckles in bending. Here transverse ones at a suitable spacing will do.
