params: {I_x: cm^4, I_holes: cm^4, h: cm}
skill: steel-section
steps:
  - quantity: I_xn
    label: Момент инерции нетто || Net inertia
    unit: cm^4
    formula: I_x - I_holes
    key: false
  - quantity: W_xn
    label: Момент сопротивления нетто || Net section modulus
    unit: cm^3
    formula: 2 * I_xn / h
    hint: Сначала вычтите момент инерции отверстий. || First deduct the inertia of the holes.
    mistakes:
      - id: gross-section
        formula: 2 * I_x / h
        message: Не вычтены отверстия. || The holes are not deducted.
      - id: whole-depth
        since: 2
        formula: I_xn / h
        message: Момент инерции делят на половину высоты. || The second moment is divided by half the depth.
