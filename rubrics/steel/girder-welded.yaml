title: Сварная балка с изменением сечения || Welded girder with narrowed flanges
topic: girder-design
sources: [prasol-2019/example-1.1]
skill: girder-sizing
steps:
  - let: light
    formula: no
  - section: Усилия и требования к сечению || Forces and demands on the section
  - use: simple-span
  - use: girder-modulus
    with: {R_y: k_net * R_y}
  - use: girder-least-depth
  - section: Стенка || The web
  - use: girder-web
  - section: Пояса || The flanges
  - use: girder-flange-area
  - use: girder-flange-plate
    with: {narrow: no}
  - use: girder-flange-stability
  - section: Сечение в середине пролёта || The section at midspan
  - use: girder-section
    omit: [W_x, S_f, S_x]
    change: {A: {key: false}}
  - quantity: I_holes
    label: Момент инерции отверстий || Inertia lost to the holes
    symbol: I_0
    unit: cm^4
    formula: n_holes * d_hole * t_f * (h_f / 2)^2
    skill: steel-section
    mistakes:
      - id: both-flanges
        formula: 2 * n_holes * d_hole * t_f * (h_f / 2)^2
        message: Отверстия есть только в верхнем поясе. || Only the top flange has holes.
  - use: girder-net-section
  - use: girder-bending-check
    with: {W_x: W_xn}
  - use: girder-deflection-check
  - section: Сечение у опоры || The section near the support
  - quantity: x_1
    label: Расстояние от опоры до места изменения сечения || Distance from the support to the change of section
    unit: m
    formula: l / 6
    key: false
  - use: span-section
    with: {x: x_1}
    names: {M_x: M_1, Q_x: Q_1}
    sub: 1
  - use: girder-modulus
    with: {M: M_1, R_y: k_net * R_y}
    names: {W_req: W_1_req}
    sub: 1
  - quantity: A_f1_req
    label: Требуемая площадь пояса у опоры || Required flange area near the support
    unit: cm^2
    formula: W_1_req / h - t_w * h_w^3 / (6 * h^2)
    mistakes:
      - id: web-not-subtracted
        formula: W_1_req / h
        message: Часть момента воспринимает стенка. || The web carries part of the moment.
  - use: girder-narrow-flange
    with: {I_req: "0 [cm^4]"}
  - use: girder-section
    with: {b_f: b_f1, h: h, h_f: h_f}
    suffix: "1"
    sub: 1
    omit: [W_x]
    change: {A: {key: false}}
  - use: girder-net-section
    with: {I_x: I_x1}
    suffix: "1"
    sub: 1
  - use: girder-bending-check
    with: {M: M_1, W_x: W_xn1}
    suffix: "1"
    sub: 1
    of: место изменения сечения || change of section
  - use: girder-shear-check
    with: {S_x: S_x1, I_x: I_x1}
  - use: girder-combined-check
    with: {M: M_1, Q: Q_1, I_x: I_xn1}
    names: {sigma: sigma_1, tau: tau_1}
  - use: girder-mass
    with: {A: (2 * A + A1) / 3}
  - section: Устойчивость стенки || Stability of the web
    skill: local-stability
  - {let: is_stocky, formula: h_w / t_w * sqrt(R_y / E) <= 3.2}
  - pick: a_rib
    label: Шаг поперечных рёбер || Spacing of the stiffeners
    symbol: a
    unit: m
    default: round_down(1.4 * h_w, 0.1 m)
    admissible:
      - rule: between(a_rib, 0.5 * h_w, 2.5 * h_w)
        message: Шаг рёбер составляет от 0,5 до 2,5 высоты стенки. || The spacing is 0.5 to 2.5 times the web depth.
      - rule: is_stocky or a_rib <= 2 * h_w
        since: 2
        message: При $\bar{\lambda}_w > 3,2$ отсек не длиннее $2 h_w$. || Where $\bar{\lambda}_w > 3.2$, a panel is at most $2 h_w$ long.
      - rule: a_rib >= l / 24
        message: Шаг рёбер не меньше 1/24 пролёта. || The spacing is at least 1/24 of the span.
  - pick: a_end
    label: Длина опорного отсека || Length of the end panel
    symbol: a_0
    unit: m
    default: round_down(h_w, 0.1 m)
    admissible:
      - rule: is_stocky or a_end <= 2 * h_w
        since: 2
        message: При $\bar{\lambda}_w > 3,2$ отсек не длиннее $2 h_w$. || Where $\bar{\lambda}_w > 3.2$, a panel is at most $2 h_w$ long.
      - rule: between(a_end, 0.5 * h_w, 2.5 * h_w)
        message: Длина отсека составляет от 0,5 до 2,5 высоты стенки. || The panel is 0.5 to 2.5 times as long as the web is deep.
  - use: web-slenderness
  - use: web-critical-bending
    with: {c_cr: c_cr}
  - use: web-critical-shear
  - use: web-critical-shear
    with: {a_rib: a_end}
    suffix: _end
    sub: 0
    of: опорный отсек || end panel
  - let: inertia(x)
    formula: if(x < x_1, I_x1, I_x)
  - for: j
    to: 1 + ceil((l / 2 - a_end) / a_rib)
    max: 13
    title: Отсек <j> || Panel <j>
    steps:
      - use: web-panel
        with:
          x_from: if(j == 1, 0 m, a_end + (j - 2) * a_rib)
          a: if(j == 1, a_end, a_rib)
          tau_cr: if(j == 1, tau_cr_end, tau_cr)
  - section: Поясные швы || Flange welds
  - use: shear-flow
    with: {S_f: S_f1, I_x: I_x1, local: yes}
  - use: weld-plane
  - use: flange-weld
    with: {gamma_c: gamma_c_joint}
  - use: weld-limits
  - use: weld-leg
    with: {t_1: t_w, t_2: t_f, k_f_min: "max(k_f_min, least_leg(max(t_w, t_f)))"}
    since: 2
    was: {with: {t_1: t_w, t_2: t_f, k_f_min: k_f_min}}
  - section: Опорное ребро || The bearing stiffener
    skill: local-stability
  - pick: b_sup
    label: Ширина опорного ребра || Width of the bearing stiffener
    symbol: b_s
    unit: mm
    default: b_f1
    admissible:
      - rule: between(b_sup, 150 mm, b_f)
        message: Ребро не уже 150 мм и не шире пояса. || The stiffener is at least 150 mm wide and no wider than the flange.
  - pick: t_sup
    label: Толщина опорного ребра || Thickness of the bearing stiffener
    symbol: t_s
    unit: mm
    admissible:
      - rule: between(t_sup, 8 mm, 40 mm)
        message: Толщина ребра лежит в пределах от 8 до 40 мм. || The stiffener is 8 to 40 mm thick.
      - rule: t_sup >= 0.98 * (b_sup - t_w) * sqrt(R_y / E)
        since: 2
        message: Свес ребра не больше $0,5\sqrt{E/R_y}$ его толщины. || The stiffener's outstand is at most $0.5\sqrt{E/R_y}$ times its thickness.
    try: {from: "max(10 mm, b_sup * sqrt(R_y / E))", to: 40, step: 2, until: "max(u_bearing, u_st) <= 0.97"}
  - quantity: R_p
    label: Расчётное сопротивление смятию торца || Design strength in end bearing
    unit: MPa
    formula: R_un / gamma_m
    key: false
    skill: steel-strengths
  - quantity: A_sup
    label: Площадь торца ребра || Bearing area of the stiffener
    symbol: A_s
    unit: cm^2
    formula: b_sup * t_sup
    key: false
  - quantity: u_bearing
    label: Коэффициент использования по смятию || Utilisation in end bearing
    symbol: u_p
    unit: 1
    formula: Q / (A_sup * R_p * gamma_c_joint)
    mistakes:
      - id: yield-strength
        formula: Q / (A_sup * R_y * gamma_c_joint)
        message: Фрезерованный торец проверяют по $R_p$, а не по $R_y$. || A milled end is checked with $R_p$, not $R_y$.
  - check: ok_bearing
    label: Прочность торца на смятие обеспечена || The end is strong enough in bearing
    formula: u_bearing <= with_overstress(1)
    required: true
  - quantity: A_st
    label: Площадь стойки из ребра и полосы стенки || Area of the strut of stiffener and web strip
    unit: cm^2
    formula: A_sup + 0.65 * t_w^2 * sqrt(E / R_y)
    mistakes:
      - id: two-strips
        formula: A_sup + 1.3 * t_w^2 * sqrt(E / R_y)
        message: У торцевого ребра стенка есть только с одной стороны. || An end stiffener has web on one side only.
      - id: strip-left-out
        since: 2
        formula: A_sup
        message: В стойку входит и полоса стенки. || The strut includes a strip of the web too.
  - quantity: I_st
    label: Момент инерции стойки из плоскости стенки || Inertia of the strut out of the web's plane
    unit: cm^4
    formula: t_sup * b_sup^3 / 12
    mistakes:
      - id: other-axis
        formula: b_sup * t_sup^3 / 12
        message: В своей плоскости стенка удерживает ребро; нужна другая ось. || The web holds the stiffener in its own plane; take the other axis.
  - use: stiffener-strut
    with: {N: Q, l_st: h_w}
