params: {sigma_out: MPa, sigma_in_max: MPa, sigma_out_lim: MPa, sigma_in_lim: MPa}
skill: castellated-beams
steps:
  - quantity: u_out
    label: Коэффициент использования наружной грани || Utilisation of the outer face
    symbol: u_1
    unit: 1
    formula: sigma_out / sigma_out_lim
    key: false
  - check: ok_out
    label: Прочность на наружной грани обеспечена || The outer face is strong enough
    formula: u_out <= with_overstress(1)
    required: true
  - quantity: u_corner
    label: Коэффициент использования самого напряжённого угла || Utilisation of the most stressed corner
    symbol: u_{2,\max}
    unit: 1
    formula: sigma_in_max / sigma_in_lim
    key: false
  - check: ok_corner
    label: Прочность в самом напряжённом углу обеспечена || The most stressed corner is strong enough
    formula: u_corner <= with_overstress(1)
    required: true
