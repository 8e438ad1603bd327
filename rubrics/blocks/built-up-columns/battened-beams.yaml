# Two I-beams on battens, with the battens' welds.
params: {N: kN, l: m, l_ef_x: m, l_ef_y: m, R_y: MPa, R_un: MPa, E: MPa, gamma_c: 1}
steps:
  - let: gap_loss(p)
    formula: p.b
  - use: battened-column
    with: {catalogue: i_beams}
  - use: batten-welds
