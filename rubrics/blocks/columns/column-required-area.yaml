params: {N: kN, phi_trial: 1, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: column-sizing
steps:
  - quantity: A_req
    symbol: A_{тр} || A_{req}
    label: Требуемая площадь сечения || Required area
    unit: cm^2
    formula: N / (phi_trial * R_y * gamma_c)
    hint: Выразите площадь из условия устойчивости с предварительным $\varphi$. || Solve the stability condition for the area, with the first guess of $\varphi$.
    mistakes:
      - id: phi-left-out
        formula: N / (R_y * gamma_c)
        message: 'Это площадь по прочности: не учтён коэффициент $\varphi$. || That is the area for strength: the coefficient $\varphi$ is left out.'
      - id: phi-in-numerator
        formula: N * phi_trial / (R_y * gamma_c)
        message: 'Продольный изгиб требует большей площади: $\varphi$ стоит в знаменателе. || Buckling calls for more area: $\varphi$ belongs in the denominator.'
