# Overall stability of a centrally compressed bar under a known force.
params: {N: kN, A: cm^2, lambda: 1, R_y: MPa, E: MPa, gamma_c: {unit: 1, default: 1}}
skill: column-stability
steps:
  - use: steel-phi
  - use: centric-utilisation
