# Stability in the plane of the moment: formula (51) of SNiP II-23-81*.
params: {N: kN, A: cm^2, phi_e: 1, R_y: MPa, gamma_c: 1}
skill: beam-columns
steps:
  - quantity: u_stab_x
    symbol: u_x
    label: Коэффициент использования по устойчивости в плоскости момента || Utilisation in buckling in the plane of the moment
    unit: 1
    formula: N / (phi_e * A * R_y * gamma_c)
    mistakes:
      - id: phi-left-out
        formula: N / (A * R_y * gamma_c)
        message: 'Не учтён коэффициент $\varphi_e$: именно через него в проверку входит момент. || The coefficient $\varphi_e$ is left out: it is how the moment enters the check.'
  - check: ok_stab_x
    label: Устойчивость в плоскости момента обеспечена || The bar is stable in the plane of the moment
    formula: u_stab_x <= with_overstress(1)
    required: true
    hint: Если проверка не проходит, усильте более сжатую ветвь или пояса и повторите расчёт. || If the check fails, add steel to the more compressed branch or to the flanges, and check again.
