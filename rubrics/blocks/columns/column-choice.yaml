# From the force to the profile, where any row of the catalogue suits.
params: {N: kN, R_y: MPa, gamma_c: {unit: 1, default: 1}, catalogue: any, lightest: any, pieces: {unit: 1, default: 1}}
steps:
  - let: suits(p)
    formula: yes
  - use: column-area
    with: {A_aim: pieces * lightest.A}
  - use: column-profile
