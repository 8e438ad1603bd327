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
      - id: shared-by-all-faces
        since: 2
        formula: Q_fic / 4
        when: share == 0.5
        message: Поперечную силу воспринимают только грани, параллельные ей. || Only the faces that are parallel to the shear resist it.
      - id: shared-by-all-faces
        since: 2
        formula: Q_fic / 3
        when: share != 0.5
        message: В трёхгранной колонне грани нагружены не поровну. || The faces of a three-sided column do not share the shear equally.
      - id: two-face-share
        since: 2
        formula: Q_fic / 2
        when: share != 0.5
        message: Это доля для двух параллельных граней, а колонна трёхгранная. || That is the share of two parallel faces; this column has three.
