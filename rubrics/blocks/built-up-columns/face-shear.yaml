# The notional shear and the share of it on one face: a half, or 0.8 in a triangular mast.
params: {N: kN, phi: 1, R_y: MPa, E: MPa, share: {unit: 1, default: 0.5}}
skill: column-connections
steps:
  - use: notional-shear
  - quantity: Q_s
    label: Поперечная сила на одну грань || Shear on one face
    unit: kN
    formula: share * Q_fic
    mistakes:
      - id: whole-shear
        formula: Q_fic
        message: Условную силу воспринимает не одна грань. || The notional shear is not taken by one face alone.
