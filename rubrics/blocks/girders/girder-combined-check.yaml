# The web's edge, where large normal and shear stresses meet.
params: {M: kN*m, Q: kN, I_x: cm^4, h_w: mm, t_w: mm, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-strength
steps:
  - use: web-stresses
  - quantity: u_red
    label: Коэффициент использования по приведённым напряжениям || Utilisation by the equivalent stress
    symbol: u_{red}
    unit: 1
    formula: 0.87 * sqrt(sigma^2 + 3 * tau^2) / (R_y * gamma_c)
    hint: Приведённое напряжение может превышать $R_y \gamma_c$ на 15 %. || The equivalent stress may exceed $R_y \gamma_c$ by 15 %.
    mistakes:
      - id: no-allowance
        formula: sqrt(sigma^2 + 3 * tau^2) / (R_y * gamma_c)
        message: Не учтён множитель 0,87, допускающий местную текучесть. || The factor 0.87, which allows local yielding, is missing.
      - id: third-theory
        since: 2
        formula: 0.87 * sqrt(sigma^2 + 4 * tau^2) / (R_y * gamma_c)
        message: Нормы складывают напряжения по четвёртой теории прочности, а не по третьей. || The norm combines the stresses by the fourth strength theory, not the third.
  - check: ok_red
    label: Прочность по приведённым напряжениям обеспечена || The equivalent stress is within its limit
    formula: u_red <= with_overstress(1)
    required: true
