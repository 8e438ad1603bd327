params: {a_rib: m, h_w: mm, lambda_bar_w: 1, R_s: MPa}
skill: local-stability
steps:
  - quantity: mu_p
    label: Отношение большей стороны отсека к меньшей || Long side of the panel over its short side
    symbol: \mu
    unit: 1
    formula: max(a_rib, h_w) / min(a_rib, h_w)
    key: false
    mistakes:
      - id: inverted
        formula: min(a_rib, h_w) / max(a_rib, h_w)
        message: Большую сторону делят на меньшую. || Divide the long side by the short one.
  - quantity: tau_cr
    label: Критическое касательное напряжение || Critical shear stress
    unit: MPa
    formula: 10.3 * (1 + 0.76 / mu_p^2) * R_s / (lambda_bar_w * min(a_rib, h_w) / h_w)^2
    hint: Условную гибкость здесь берут по меньшей стороне отсека. || Here the reduced slenderness is taken over the panel's short side.
    mistakes:
      - id: tensile-strength
        formula: 10.3 * (1 + 0.76 / mu_p^2) * R_s / (0.58 * (lambda_bar_w * min(a_rib, h_w) / h_w)^2)
        message: В формулу входит $R_s$, а не $R_y$. || The formula takes $R_s$, not $R_y$.
      - id: long-side
        formula: 10.3 * (1 + 0.76 / mu_p^2) * R_s / (lambda_bar_w * max(a_rib, h_w) / h_w)^2
        message: Гибкость взята по большей стороне отсека. || The slenderness is taken over the long side.
      - id: square-left-out
        since: 2
        formula: 10.3 * (1 + 0.76 / mu_p^2) * R_s / (lambda_bar_w * min(a_rib, h_w) / h_w)
        message: Условную гибкость возводят в квадрат. || The reduced slenderness is squared.
