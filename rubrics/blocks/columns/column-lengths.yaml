# Effective lengths of a column that is held differently in its two planes.
params: {l: m, ends_x: any, ends_y: any}
steps:
  - use: column-length
    with: {ends: ends_x}
    suffix: _x
    sub: x
    of: относительно оси $x$ || about $x$
  - use: column-length
    with: {ends: ends_y}
    suffix: _y
    sub: y
    of: относительно оси $y$ || about $y$
