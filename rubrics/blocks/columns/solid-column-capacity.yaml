params: {A: cm^2, i_x: cm, i_y: cm, l: m, l_ef_x: m, l_ef_y: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - section: Несущая способность || Capacity
  - use: column-slenderness
  - use: centric-capacity
    with: {lambda: lambda_max}
