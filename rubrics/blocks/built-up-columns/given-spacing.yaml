params: {spacing: mm}
skill: steel-section
steps:
  - quantity: b
    label: Расстояние между осями ветвей || Distance between the branches' axes
    unit: mm
    formula: spacing
