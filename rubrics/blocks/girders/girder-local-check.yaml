params: {F: kN, b_loc: mm, t_f: mm, t_w: mm, R_y: MPa, gamma_c: 1}
skill: girder-strength
steps:
  - use: spread-length
  - quantity: sigma_loc
    label: Местное напряжение в стенке || Local stress in the web
    unit: MPa
    formula: F / (l_loc * t_w)
    hint: Силу воспринимает участок стенки сразу под поясом. || A length of web just under the flange takes the force.
    mistakes:
      - id: no-spread
        formula: F / (b_loc * t_w)
        message: Силу делят на длину распределения, а не на ширину полки. || Divide by the spread length, not by the flange width.
      - id: flange-for-web
        since: 2
        formula: F / (l_loc * t_f)
        message: "Местное давление воспринимает стенка: нужна её толщина. || The web takes the local pressure, so its thickness is needed."
  - quantity: u_loc
    label: Коэффициент использования по местному напряжению || Utilisation under the local load
    unit: 1
    formula: sigma_loc / (R_y * gamma_c)
    key: false
  - check: ok_loc
    label: Прочность под местной нагрузкой обеспечена || The web is strong enough under the local load
    formula: u_loc <= with_overstress(1)
    required: true
