# A diagonal under the notional shear.
params: {N: kN, phi: 1, sin_alpha: 1, l_d: mm, A_d: cm^2, i_d: cm, R_y: MPa, E: MPa, gamma_c_d: 1, share: {unit: 1, default: 0.5}}
steps:
  - section: Устойчивость раскоса || Stability of a diagonal
  - use: face-shear
  - use: lacing-force
  - use: lacing-diagonal
