params: {I: cm^4, A: cm^2}
skill: steel-section
steps:
  - quantity: i
    label: Радиус инерции || Radius of gyration
    unit: cm
    formula: sqrt(I / A)
    hint: Момент инерции и площадь должны относиться к одному и тому же сечению. || The second moment and the area must belong to the same section.
    mistakes:
      - id: half-the-area
        formula: sqrt(2 * I / A)
        message: Момент инерции всего сечения разделён на половину его площади. || The second moment of the whole section is divided by half of its area.
