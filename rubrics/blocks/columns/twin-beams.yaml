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
      - id: depth-for-width
        since: 2
        formula: profile.h
        message: Двутавры стоят рядом и соприкасаются полками. || The beams stand side by side, with their flanges touching.
  - use: branch-inertia
