params: {M_x: kN*m, M_y: kN*m}
skill: strength-theories
steps:
  - quantity: M_b
    diagram: M
    label: Суммарный изгибающий момент || Resultant bending moment
    symbol: M_{изг} || M_b
    unit: kN*m
    formula: sqrt(M_x^2 + M_y^2)
    mistakes:
      - id: planes-added
        formula: abs(M_x) + abs(M_y)
        message: Моменты лежат во взаимно перпендикулярных плоскостях, их складывают геометрически. || The moments lie in perpendicular planes, so they add as vectors.
