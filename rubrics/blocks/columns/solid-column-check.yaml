params: {N: kN, A: cm^2, i_x: cm, i_y: cm, l: m, l_ef: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - section: Проверка устойчивости || Stability check
  - use: column-slenderness
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
  - use: centric-check
    with: {lambda: lambda_max}
