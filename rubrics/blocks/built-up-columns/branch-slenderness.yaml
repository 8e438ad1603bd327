# A branch buckles between lacing nodes in the plane of the frame, and over its whole length out of it.
params: {l_s: m, l_ef_y: m, i_x: cm, i_y: cm, R_y: MPa, E: MPa}
steps:
  - use: column-axis
    with: {l_ef: l_s, i: i_x, l: l_s}
    suffix: _x
    sub: x
    of: между узлами решётки || between lacing nodes
  - use: column-axis
    with: {l_ef: l_ef_y, i: i_y, l: l_ef_y}
    suffix: _y
    sub: y
    of: из плоскости рамы || out of the frame's plane
  - use: steel-phi
    with: {lambda: "max(lambda_x, lambda_y)"}
