# Strong flanges on a weaker web that yields next to them.
params: {q: kN/m, l: m, gamma_f: 1, n_0: 1, R_yf: MPa, R_yw: MPa, R_s: MPa, E: MPa, gamma_c: 1, c_cost: 1, light: any}
skill: girder-sizing
steps:
  - section: Усилия и требования к сечению || Forces and demands on the section
  - use: simple-span
  - use: girder-modulus
    with: {R_y: R_yf}
  - use: girder-least-depth
    with: {R_y: R_yf}
  - section: Стенка || The web
  - use: girder-depth-estimate
    with: {R_y: R_yw}
    change: {h_est: {key: false}}
  - use: girder-trial-depth
    change:
      h_w_trial:
        admissible:
          - rule: between(h_w_trial, if(light, 0.8 * min(h_est, h_min), 0.9 * h_min), 2 * h_min)
            message: Высота близка к $h_{\min}$ или больше неё, но не более чем вдвое. || The depth is near $h_{\min}$ or above it, up to twice.
  - use: girder-web-thickness
    with: {t_req: t_w_shear}
  - use: hybrid-factor
  - quantity: k_opt
    label: Коэффициент оптимальной высоты || Factor of the optimal depth
    symbol: k
    unit: 1
    formula: sqrt(c_cost / (0.6 - 0.3 * m_0))
    hint: Чем дороже сталь поясов, тем выгоднее высокая стенка. || The dearer the flange steel, the more a deep web pays.
    mistakes:
      - id: one-steel
        formula: 1.15
        message: Это коэффициент для балки из одной стали. || That factor is for a girder of one steel.
  - use: girder-optimal-depth
    with: {k_opt: k_opt}
  - use: girder-web-depth
    change: {h_w: {unit: cm}}
  - section: Пояса || The flanges
  - use: girder-trial-flange
  - use: hybrid-flanges
  - section: Проверка сечения || Checking the section
  - use: girder-flange-stability
    with: {R_y: R_yf}
  - use: girder-section
    omit: [h, W_x]
  - use: hybrid-moment
  - use: girder-moment-check
  - use: girder-shear-check
  - use: girder-deflection-check
  - use: girder-mass
