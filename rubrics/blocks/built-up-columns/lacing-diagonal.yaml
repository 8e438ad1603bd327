params: {N_d: kN, l_d: mm, A_d: cm^2, i_d: cm, R_y: MPa, E: MPa, gamma_c_d: 1}
steps:
  - use: column-axis
    with: {l_ef: l_d, i: i_d, l: l_d}
    suffix: _d
    sub: d
    of: раскос || diagonal
  - use: centric-check
    with: {N: N_d, A: A_d, lambda: lambda_d, gamma_c: gamma_c_d}
    suffix: _d
    sub: d
    of: раскос || diagonal
