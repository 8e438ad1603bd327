# Shear in both webs, deflection and mass.
params: {Q: kN, Q_1: kN, M_n: kN*m, l: m, n_0: 1, t_w: mm, t_w1: mm, A: cm^2, A1: cm^2, I_x: cm^4, I_x1: cm^4, S_x: cm^3, S_x1: cm^3, R_s: MPa, E: MPa, gamma_c: 1}
steps:
  - section: Срез, прогиб и масса || Shear, deflection and mass
  - use: girder-shear-check
    with: {S_x: S_x1, I_x: I_x1, t_w: t_w1}
    suffix: "1"
    sub: 1
    of: на опоре || at the support
  - use: girder-shear-check
    with: {Q: Q_1}
    of: тонкая стенка у места изменения || thin web at the change
  - use: girder-deflection-check
  - use: girder-mass
    with: {A: (A + A1) / 2}
