params: {E: MPa, angle: any}
steps:
  - quantity: EA
    label: Жёсткость стержня при растяжении || Axial rigidity of a bar
    unit: kN
    formula: 2 * E * angle.A
    mistakes:
      - {id: one-angle, formula: E * angle.A, message: "Взята площадь одного уголка, а в стержне их два. || That takes the area of one angle, but a bar has two."}
