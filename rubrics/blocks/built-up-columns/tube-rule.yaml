params: {R_y: MPa, E: MPa}
steps:
  - let: wall_ratio(tube)
    formula: (tube.D - tube.t) / (2 * tube.t)
    export: true
  - let: wall_limit(R)
    formula: 3.14 * sqrt(E / R)
    export: true
