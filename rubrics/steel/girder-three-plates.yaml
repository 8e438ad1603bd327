title: Подбор сварной балки из трёх листов || Sizing a three-plate girder
topic: girder-design
sources: [prasol-2019/4.1]
skill: girder-sizing
steps:
  - let: light
    formula: yes
  - section: Усилия и требования к сечению || Forces and demands on the section
  - use: simple-span
  - use: steel-shear-strength
  - use: girder-modulus
  - use: girder-least-depth
  - section: Стенка || The web
  - use: girder-web
  - section: Пояса || The flanges
  - use: girder-flange-area
  - use: girder-flange-plate
    with: {narrow: yes}
  - use: girder-checks
    change: {S_f: {key: true}}
  - section: Прогиб и масса || Deflection and mass
  - use: girder-deflection-check
  - use: girder-mass
  - section: Устойчивость стенки || Stability of the web
    skill: local-stability
  - use: web-slenderness
  - use: web-critical-bending
  - pick: n_panels
    label: Число равных отсеков в пролёте || Number of equal panels in the span
    symbol: n
    unit: 1
    admissible:
      - rule: multiple_of(n_panels, 1) and between(n_panels, 2, 24)
        message: Число отсеков целое, не больше 24. || The number is whole and at most 24.
      - rule: l / n_panels <= if(lambda_bar_w > 3.2, 2, 2.5) * h_w
        message: Шаг рёбер не больше $2 h_w$, а при $\bar{\lambda}_w \le 3,2$ — не больше $2,5 h_w$. || The spacing is at most $2 h_w$, or $2.5 h_w$ where $\bar{\lambda}_w \le 3.2$.
    try: {from: 4, to: 24, step: 1, until: "max(u_panel[all]) <= 0.97"}
  - quantity: a_rib
    label: Шаг поперечных рёбер || Spacing of the stiffeners
    symbol: a
    unit: m
    formula: l / n_panels
    key: false
  - use: web-critical-shear
  - let: inertia(x)
    formula: I_x
  - for: j
    to: ceil(n_panels / 2)
    max: 12
    title: Отсек <j> || Panel <j>
    steps:
      - use: web-panel
        with: {x_from: (j - 1) * a_rib, a: a_rib}
  - section: Поясные швы || Flange welds
  - use: girder-flange-welds
