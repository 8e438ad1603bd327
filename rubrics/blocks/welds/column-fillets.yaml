# The computed leg of two fillet welds that hold the part with the first moment `S` against the notional shear.
params: {N: kN, phi: 1, S: cm^3, I: cm^4, beta_R: MPa, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: notional-shear
  - use: shear-flow
    with: {Q: Q_fic, S_f: S, I_x: I}
    key: false
  - use: flange-weld
