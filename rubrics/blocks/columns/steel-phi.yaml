# The buckling coefficient of a steel bar. The norm's formulas and its table are both right.
params: {lambda: 1, R_y: MPa, E: MPa}
skill: column-stability
steps:
  - use: snip-column
  - quantity: lambda_bar
    symbol: \bar{\lambda}
    label: Условная гибкость || Non-dimensional slenderness
    unit: 1
    formula: lambda * sqrt(R_y / E)
    key: false
    mistakes:
      - id: root-dropped
        formula: lambda * R_y / E
        message: Отношение $R_y/E$ стоит под корнем. || The ratio $R_y/E$ stands under a root.
      - id: shear-strength
        since: 2
        formula: lambda * sqrt(0.58 * R_y / E)
        message: В условную гибкость входит $R_y$, а не $R_s$. || The reduced slenderness takes $R_y$, not $R_s$.
  - let: tabulated(R)
    formula: interpolate(buckling_by_resistance, lambda, R)
  - quantity: phi
    symbol: \varphi
    label: Коэффициент продольного изгиба || Buckling coefficient
    unit: 1
    formula: phi_snip(lambda_bar)
    also:
      - if(lambda <= 220, tabulated(R_y), phi_snip(lambda_bar))
    hint: Интерполируйте таблицу $\varphi$ и по гибкости, и по $R_y$; за её краем считайте по формуле норм. || Interpolate the table of $\varphi$ in both the slenderness and $R_y$; beyond its end use the norm's formula.
    mistakes:
      - id: phi-for-mild-steel
        formula: tabulated(240 MPa)
        when: R_y > 280 MPa
        message: "Коэффициент взят из столбца для другой стали: он зависит и от $R_y$. || The coefficient comes from another steel's column: it depends on $R_y$ too."
      - id: euler-formula
        since: 2
        formula: pi^2 / lambda_bar^2
        when: lambda_bar > 3
        message: Это формула Эйлера; коэффициент норм учитывает ещё и несовершенства стержня. || That is Euler's formula; the norm's coefficient allows for imperfections too.
