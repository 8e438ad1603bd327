# Channels with their flanges turned inward.
params: {N: kN, l: m, l_ef_x: m, l_ef_y: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - let: gap_loss(p)
    formula: 2 * (p.b - p.z0)
  - use: battened-column
    with: {catalogue: channels}
