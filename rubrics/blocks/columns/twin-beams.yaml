# Two I-beams side by side, welded along their flange tips.
params: {profile: any}
skill: steel-section
steps:
  - use: two-branches
  - quantity: b
    label: Расстояние между осями двутавров || Distance between the beams' axes
    unit: cm
    formula: profile.b
    mistakes:
      - id: half-flange
        formula: profile.b / 2
        message: Это расстояние от оси двутавра до шва. || That is the distance from a beam's axis to the seam.
  - use: branch-inertia
