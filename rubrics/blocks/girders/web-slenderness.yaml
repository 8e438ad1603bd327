params: {h_w: mm, t_w: mm, R_y: MPa, E: MPa}
skill: local-stability
steps:
  - quantity: lambda_bar_w
    label: Условная гибкость стенки || Reduced slenderness of the web
    symbol: \bar{\lambda}_w
    unit: 1
    formula: (h_w / t_w) * sqrt(R_y / E)
    mistakes:
      - id: plain-slenderness
        formula: h_w / t_w
        message: Это обычная гибкость; условная учитывает ещё и прочность стали. || That is the plain slenderness; the reduced one also allows for the steel's strength.
      - id: inverted-root
        formula: (h_w / t_w) * sqrt(E / R_y)
        message: Дробь под корнем перевёрнута. || The fraction under the root is upside down.
