title: Бистальная балка с переменной толщиной стенки || Hybrid girder with a stepped web
topic: girder-design
sources: [prasol-2019/4.5]
skill: girder-sizing
steps:
  - let: light
    formula: yes
  - section: Материалы || Materials
  - use: girder-trial-flange
  - use: steel-grade
    with: {grade: "'C345'", t: t_f_trial}
    names: {R_y: R_yf_trial}
    omit: [R_un]
    of: пояс предварительной толщины || flange of the trial thickness
    change: {R_y: {symbol: "R'_{yf}"}}
  - use: steel-shear-strength
    with: {R_y: R_yw}
  - use: hybrid-factor
    with: {R_yf: R_yf_trial}
    names: {m_0: m_0_trial}
    change: {m_0: {symbol: "m'_0"}}
  - use: stepped-web
    with: {R_yf: R_yf_trial}
  - quantity: h_opt
    label: Оптимальная высота || Optimal depth
    unit: cm
    formula: 1.52 * sqrt((c_cost * W_1_req + W_req) / (t_w1 + t_w))
    mistakes:
      - id: one-thickness
        formula: 1.52 * sqrt((c_cost * W_1_req + W_req) / t_w1)
        message: В знаменателе стоит сумма двух толщин стенки. || The denominator is the sum of both web thicknesses.
  - use: girder-web-depth
    with: {h_ref: depth_ref}
  - section: Сечение в пролёте || The section at midspan
  - use: hybrid-flanges
    with: {R_yf: R_yf_trial, m_0: m_0_trial}
  - use: steel-grade
    with: {grade: "'C345'", t: t_f}
    names: {R_y: R_yf}
    omit: [R_un]
    of: пояс принятой толщины || flange as adopted
    change: {R_y: {symbol: "R_{yf}"}}
  - use: hybrid-factor
  - use: girder-flange-stability
    with: {R_y: R_yf}
  - use: girder-section
    omit: [h, W_x]
  - use: hybrid-moment
  - use: girder-moment-check
  - section: Сечение у опоры || The section near the support
  - use: hybrid-flange-area
    with: {M: M_1, t_w: t_w1}
    names: {A_f_req: A_f1_req}
    sub: 1
  - use: girder-narrow-flange
    with: {t_w: t_w1}
  - use: girder-section
    with: {b_f: b_f1, t_w: t_w1, h_f: h_f}
    suffix: "1"
    sub: 1
    omit: [h, W_x]
  - use: hybrid-moment
    with: {A_f: A_f1, t_w: t_w1}
    suffix: "1"
    sub: 1
  - use: girder-moment-check
    with: {M: M_1, M_u: M_u1}
    suffix: "1"
    sub: 1
    of: место изменения сечения || change of section
  - use: stepped-web-checks
  - section: Уточнённый прогиб || The deflection refined
    since: 2
  - {use: stepped-deflection, since: 2, key: false}
  - section: Устойчивость стенки || Stability of the web
    since: 2
  - {use: web-yield-stability, since: 2, key: false}
  - use: web-yield-stability
    since: 2
    key: false
    with: {M: M_1, tau: Q_1 / (h_w * t_w1), A_f: A_f1, t_w: t_w1}
    suffix: "1"
    sub: 1
    of: место изменения сечения || change of section
  - use: web-stability
    since: 2
    key: false
    with: {R_y: R_yw, stepped: 1, u_yield: "max(u_yield, u_yield1)"}
