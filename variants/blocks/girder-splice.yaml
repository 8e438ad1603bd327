# A splice of section G3. A seeded moment is in proportion to the section.
numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness, one_of: [6, 7, 8, 9, 10]}
  M: {like: steel/M, from: 14400 * t^3 * 130 MPa, to: 14400 * t^3 * 220 MPa}
  Q: {like: steel/Q}
  grade: {like: steel/grade, one_of: [C345, C375], numbered: "if(multiple_of(number, 2), 'C375', 'C345')"}
  gamma_c: {like: steel/gamma_c}
plausible:
  - {label: Напряжение изгиба в стыке || Bending stress at the splice, formula: "M * 72 * t / I_x", unit: MPa, from: 50, to: 400}
  - {label: Высота балки || Depth of the girder, formula: 144 * t, unit: m, from: 0.5, to: 2.2}
