# `cap` is 2.3 under a central force and 3.1 under a large eccentricity.
params: {lambda_bar: 1, R_y: MPa, E: MPa, cap: {unit: 1, default: 2.3}}
skill: column-plates
steps:
  - use: snip-column
  - quantity: lambda_w_lim
    symbol: (h_w/t_w)_u
    label: Предельное отношение высоты стенки к толщине || Limit on the web's depth over its thickness
    unit: 1
    formula: web_limit(lambda_bar, cap)
    hint: Формула зависит от того, меньше ли двух условная гибкость стержня. || The formula depends on whether the bar's non-dimensional slenderness is below two.
    mistakes:
      - id: misprinted-square
        formula: min(1.2 + 0.35 * lambda_bar^2, cap) * sqrt(E / R_y)
        when: lambda_bar >= 2
        message: При $\bar{\lambda} \ge 2$ гибкость входит в первой степени; квадрат в формуле (5.7) пособия — опечатка. || For $\bar{\lambda} \ge 2$ the slenderness is not squared; the square in formula (5.7) of the manual is a misprint.
      - id: root-left-out
        formula: web_limit(lambda_bar, cap) / sqrt(E / R_y)
        message: Это предельная условная гибкость; её нужно умножить на $\sqrt{E/R_y}$. || That is the non-dimensional limit; multiply it by $\sqrt{E/R_y}$.
      - id: girder-limit
        since: 2
        formula: 3.2 * sqrt(E / R_y)
        message: Это предел для стенки балки; у колонны он зависит от её гибкости. || That is the limit for a girder's web; a column's depends on its slenderness.
