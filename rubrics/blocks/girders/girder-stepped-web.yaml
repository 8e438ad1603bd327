params: {q: kN/m, l: m, gamma_f: 1, n_0: 1, R_y: MPa, R_s: MPa, E: MPa, gamma_c: 1, light: any}
skill: girder-sizing
steps:
  - use: stepped-web
    with: {R_yf: R_y, R_yw: R_y}
  - use: girder-optimal-depth
    with: {t_w: t_w1}
    change:
      k_opt:
        default: 1.2
        note: При переменной толщине стенки около 1,2. || About 1.2 for a stepped web.
        admissible:
          - rule: between(k_opt, 1.15, 1.25)
            message: Коэффициент лежит в пределах от 1,15 до 1,25. || The factor lies between 1.15 and 1.25.
  - use: girder-web-depth
    with: {h_ref: depth_ref}
  - section: Сечение в пролёте || The section at midspan
  - use: girder-flange-area
  - use: girder-flange-plate
    with: {narrow: light}
  - use: girder-flange-stability
  - use: girder-section
  - use: girder-bending-check
  - section: Сечение у опоры || The section near the support
  - quantity: A_f1_req
    label: Требуемая по прочности площадь пояса у опоры || Flange area for strength near the support
    unit: cm^2
    formula: W_1_req / h_w - t_w1 * h_w / 6
    hint: Из требуемого момента сопротивления вычтите долю стенки. || Take the web's share from the required modulus.
    also:
      - W_1_req / h - t_w1 * h_w^3 / (6 * h^2)
    mistakes:
      - id: web-not-subtracted
        formula: W_1_req / h_w
        message: Часть момента воспринимает стенка. || The web carries part of the moment.
  - use: girder-narrow-flange
    with: {t_w: t_w1}
  - use: girder-section
    with: {b_f: b_f1, t_w: t_w1, h: h, h_f: h_f}
    suffix: "1"
    sub: 1
  - use: girder-bending-check
    with: {M: M_1, W_x: W_x1}
    suffix: "1"
    sub: 1
    of: место изменения сечения || change of section
  - use: girder-combined-check
    with: {M: M_1, Q: Q_1, I_x: I_x1, t_w: t_w1}
    names: {sigma: sigma_1, tau: tau_1}
  - use: stepped-web-checks
