# Two branches checked about the axis that crosses them both.
params: {profile: any, N: kN, l: m, l_ef: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: two-branches
  - use: branch-radius
  - use: column-axis
    with: {i: i_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
  - use: centric-check
    with: {lambda: lambda_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
