# Fillet welds between the link and an outer beam's web.
params: {N: kN, phi: 1, profile: any, a: cm, I_y: cm^4, t_link: mm, process: any, beta_R: MPa, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: branch-first-moment
    with: {A_b: profile.A}
  - use: column-fillets
    with: {S: S_y, I: I_y}
  - use: weld-leg
    with: {t_1: profile.s, t_2: t_link}
