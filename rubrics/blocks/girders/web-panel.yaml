# Buckling of the panel from x_from to x_from + a, with no local load. A section past midspan is taken at midspan.
# inertia(x) is the caller's function.
params: {x_from: m, a: m, q: kN/m, l: m, h_w: mm, t_w: mm, inertia: any, sigma_cr: MPa, tau_cr: MPa}
skill: local-stability
steps:
  - quantity: x_M
    label: Сечение, в котором берут момент || Section where the moment is taken
    unit: m
    formula: min(x_from + a - min(a, h_w) / 2, l / 2)
    key: false
    hint: В длинном отсеке это середина более напряжённого участка длиной $h_w$. || In a long panel it is the middle of the more stressed part, $h_w$ long.
    mistakes:
      - id: panel-middle
        formula: x_from + a / 2
        message: В середине отсека момент берут, только если отсек не длиннее высоты стенки. || The moment is taken mid-panel only when the panel is no longer than the web is deep.
      - id: panel-end
        since: 2
        formula: min(x_from + a, l / 2)
        message: Момент берут не на краю отсека, а посередине его наиболее напряжённой части. || The moment is taken not at the panel's end but at the middle of its most stressed part.
  - quantity: x_Q
    label: Сечение, в котором берут поперечную силу || Section where the shear is taken
    unit: m
    formula: min(x_from + a / 2, l / 2)
    key: false
  - use: span-section
    with: {x: x_M, x_shear: x_Q}
    names: {M_x: M_p, Q_x: Q_p}
    sub: отс || p
    key: false
  - use: web-stresses
    with: {M: M_p, Q: Q_p, I_x: inertia(x_M)}
    suffix: _p
    key: false
  - quantity: u_panel
    label: Коэффициент использования по устойчивости отсека || Utilisation in panel buckling
    symbol: u
    unit: 1
    formula: sqrt((sigma_p / sigma_cr)^2 + (tau_p / tau_cr)^2)
    mistakes:
      - id: no-root
        formula: (sigma_p / sigma_cr)^2 + (tau_p / tau_cr)^2
        message: Не извлечён корень. || The root is not taken.
      - id: plain-sum
        formula: sigma_p / sigma_cr + tau_p / tau_cr
        message: Отношения складывают в квадратах под корнем. || The ratios add as squares under a root.
  - check: ok_panel
    label: Отсек устойчив || The panel is stable
    formula: u_panel <= 1
    required: true
