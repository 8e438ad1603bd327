params: {M: kN*m, W_x: cm^3, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-strength
steps:
  - quantity: u_sigma
    label: Коэффициент использования по нормальным напряжениям || Utilisation in bending
    symbol: u_\sigma
    unit: 1
    formula: M / (W_x * R_y * gamma_c)
    hint: Разделите напряжение в крайнем волокне на $R_y \gamma_c$. || Divide the extreme fibre stress by $R_y \gamma_c$.
    mistakes:
      - id: inverted
        formula: W_x * R_y * gamma_c / M
        message: Это запас прочности; коэффициент использования — обратная величина. || That is the safety margin; the utilisation is its inverse.
  - check: ok_sigma
    label: Прочность по нормальным напряжениям обеспечена || The bending strength is enough
    formula: u_sigma <= with_overstress(1)
    required: true
