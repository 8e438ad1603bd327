params: {R_y: MPa, R_u: MPa, gamma_c: 1, gamma_u: 1}
skill: castellated-beams
steps:
  - quantity: sigma_out_lim
    label: Предельное напряжение на наружной грани || Stress limit at the outer face
    symbol: '[\sigma_1]'
    unit: MPa
    formula: R_y * gamma_c
    key: false
  - quantity: sigma_in_lim
    label: Предельное напряжение в углу отверстия || Stress limit at the corner of an opening
    symbol: '[\sigma_2]'
    unit: MPa
    formula: R_u * gamma_c / gamma_u
    hint: В углу отверстия допускают текучесть, поэтому предел задаёт временное сопротивление. || The corner may yield, so the tensile strength sets its limit.
    mistakes:
      - id: no-factor
        formula: R_u * gamma_c
        message: При расчёте по временному сопротивлению вводят коэффициент $\gamma_u$. || A check by the tensile strength takes the factor $\gamma_u$.
