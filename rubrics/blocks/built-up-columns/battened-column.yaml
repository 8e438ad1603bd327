# The whole shaft of a battened column: `gap_loss(p)` is what the branches themselves take of the distance between their axes.
params: {catalogue: any, gap_loss: any, N: kN, l: m, l_ef_x: m, l_ef_y: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in catalogue if N <= gamma_c * safe_force(2 * p.A, l_ef_x / p.ix))


  - section: Подбор ветвей по материальной оси || The branches, by the material axis
  - use: column-choice
    with: {pieces: 2}
  - use: material-axis
    with: {l_ef: l_ef_x}
  - use: batten-layout
    with: {l_ef: l_ef_y, b_least: gap_loss(profile) + 100 mm}
  - use: column-mass
  - use: batten-forces
    with: {phi: phi_y}
