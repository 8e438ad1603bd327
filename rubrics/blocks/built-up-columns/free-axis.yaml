# Slenderness about the free axis, as if the branches were rigidly joined.
params: {A: cm^2, A_b: cm^2, I_b: cm^4, b: cm, l: m, l_ef: m}
steps:
  - use: branch-inertia
  - use: column-axis
    with: {i: i_y}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
