# A crosswise butt weld in tension with no physical inspection. `sigma` is its greatest stress; `sigma_1` and `tau_1` act together.
params: {sigma: MPa, sigma_1: MPa, tau_1: MPa, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: butt-welds
steps:
  - quantity: R_wy
    symbol: R_{wy}
    label: Расчётное сопротивление шва растяжению без физического контроля || Tensile strength of the weld without physical inspection
    unit: MPa
    formula: 0.85 * R_y
    mistakes:
      - id: inspected
        formula: R_y
        message: Основному металлу равнопрочен только шов, проверенный физическими методами. || Only a physically inspected weld is as strong as the parent metal.
      - id: shear-strength
        since: 2
        formula: 0.58 * R_y
        message: Это сопротивление срезу, а шов растянут. || That is the shear strength; this weld is in tension.
  - quantity: u_weld
    symbol: u_w
    label: Коэффициент использования шва по нормальным напряжениям || Utilisation of the weld in normal stress
    unit: 1
    formula: sigma / (R_wy * gamma_c)
  - check: ok_weld
    label: Прочность шва по нормальным напряжениям обеспечена || The weld is strong enough in normal stress
    formula: u_weld <= with_overstress(1)
  - quantity: sigma_weld
    symbol: \sigma_{w,red}
    label: Приведённое напряжение в шве || Combined stress in the weld
    unit: MPa
    formula: sqrt(sigma_1^2 + 3 * tau_1^2)
    mistakes:
      - id: three-left-out
        formula: sqrt(sigma_1^2 + tau_1^2)
        message: Квадрат касательного напряжения входит с множителем три. || The squared shear stress enters with a factor of three.
      - id: third-theory
        since: 2
        formula: sqrt(sigma_1^2 + 4 * tau_1^2)
        message: Нормы складывают напряжения по четвёртой теории прочности, а не по третьей. || The norm combines the stresses by the fourth strength theory, not the third.
  - check: ok_weld_combined
    label: Прочность шва по приведённым напряжениям обеспечена || The weld is strong enough in combined stress
    formula: sigma_weld <= with_overstress(1.15 * R_wy * gamma_c)
