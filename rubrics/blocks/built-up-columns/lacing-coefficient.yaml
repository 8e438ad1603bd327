params: {b: mm, l_s: mm, l_d: mm}
skill: lacing
steps:
  - quantity: alpha_d
    symbol: \alpha_d
    label: Коэффициент решётки || Lacing coefficient
    unit: 1
    formula: 10 * l_d^3 / (b^2 * l_s)
    hint: "Коэффициент зависит только от наклона раскоса: в числителе куб его длины. || The coefficient depends only on the diagonal's slope: its length cubed is in the numerator."
    mistakes:
      - id: sides-swapped
        formula: 10 * l_d^3 / (l_s^2 * b)
        when: l_s != b
        message: В квадрат возводят ширину колонны, а не длину панели. || The column's width is squared, not the panel's length.
      - id: factor-left-out
        formula: l_d^3 / (b^2 * l_s)
        message: Потерян числовой множитель. || The numerical factor is missing.
