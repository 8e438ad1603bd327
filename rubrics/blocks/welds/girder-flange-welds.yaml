# Automatic flange welds with Sv-08GA wire and no local load.
params: {Q: kN, S_f: cm^3, I_x: cm^4, t_w: mm, t_f: mm, R_un: MPa, gamma_c: 1, R_y: {unit: MPa, default: 0 MPa}}
steps:
  - use: weld-factors
    with: {consumable: "'Sv-08GA'"}
  - use: weld-plane
  - use: shear-flow
  - use: flange-weld
  - use: weld-leg
    with: {t_1: t_w, t_2: t_f}
