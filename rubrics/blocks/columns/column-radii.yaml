params: {I_x: cm^4, I_y: cm^4, A: cm^2}
steps:
  - use: column-radius
    with: {I: I_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
  - use: column-radius
    with: {I: I_y}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
