# The check and the mass of a column of one rolled I-beam.
params: {profile: any, N: kN, l: m, l_ef_x: m, l_ef_y: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: column-slenderness
    with: {i_x: profile.ix, i_y: profile.iy}
  - use: centric-check
    with: {A: profile.A, lambda: lambda_max}
  - use: column-mass
    with: {A: profile.A}
