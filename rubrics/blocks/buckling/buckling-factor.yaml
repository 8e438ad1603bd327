# The buckling factor, interpolated by hand between two rows of a table.
params: {lambda: 1, table: any, column: any, shows_drop: {default: no}}
skill: buckling-factor
steps:
  - {let: lower, formula: "row_below(table, lambda)"}
  - {let: upper, formula: "row_above(table, lambda)"}
  - {let: share, formula: "(lambda - lower.lambda) / 10"}
  - quantity: phi_lo
    label: $\varphi$ в строке с ближайшей меньшей гибкостью || $\varphi$ in the row of the next lower slenderness
    symbol: \varphi_м || \varphi_{lo}
    unit: 1
    formula: cell(lower, column)
    note: Если гибкость есть в таблице, это её строка. || If the slenderness is in the table, this is its own row.
    mistakes:
      - id: rows-swapped
        formula: cell(upper, column)
        message: Это строка с большей гибкостью. || That is the row of the higher slenderness.
  - quantity: phi_hi
    label: $\varphi$ в следующей строке || $\varphi$ in the next row
    symbol: \varphi_б || \varphi_{hi}
    unit: 1
    formula: cell(upper, column)
  - quantity: d_phi
    when: shows_drop
    label: Разность между строками || Drop between the rows
    symbol: \Delta\varphi
    unit: 1
    formula: phi_lo - phi_hi
  - {let: drop, formula: "if(shows_drop, d_phi, phi_lo - phi_hi)"}
  - quantity: phi_t
    label: Коэффициент продольного изгиба по таблице || Buckling factor from the table
    symbol: \varphi_т || \varphi_t
    unit: 1
    formula: phi_lo - drop * share
    also: ["interpolate(table, lambda, column)"]
    mistakes:
      - id: no-interpolation
        when: share > 0.2
        formula: phi_lo
        message: Взято значение из строки таблицы без интерполяции. || A row's value is taken with no interpolation.
      - id: correction-added
        when: share > 0.1
        formula: phi_lo + drop * share
        message: Поправка прибавлена, а с ростом гибкости $\varphi$ убывает. || The correction is added, but $\varphi$ falls as the slenderness grows.
      - id: from-wrong-row
        when: abs(share - 0.5) > 0.15
        formula: phi_hi + drop * share
        message: Поправка отложена не от той строки. Результат должен быть ближе к строке с ближайшей гибкостью. || The correction starts from the wrong row. The result must lie nearer the row of the nearer slenderness.
