# Butt welds that join two profiles into a closed section.
params: {N: kN, phi: 1, A_b: cm^2, a: cm, I_y: cm^4, t: mm, R_y: MPa, E: MPa, gamma_c: 1}
skill: butt-welds
steps:
  - section: Швы, соединяющие профили || Welds between the profiles
  - use: steel-shear-strength
  - use: branch-first-moment
  - use: notional-shear
  - use: weld-butt-depth
    with: {Q: Q_fic, S: S_y, I: I_y}
