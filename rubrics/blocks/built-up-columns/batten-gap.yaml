params: {l_s: cm, h_s: cm}
skill: battens
steps:
  - quantity: l_b
    label: Расстояние между планками в свету || Clear distance between battens
    unit: cm
    formula: l_s - h_s
    mistakes:
      - id: two-depths
        formula: l_s - 2 * h_s
        message: Из шага вычитают по половине высоты каждой из двух планок. || Half the depth of each of two battens comes off the pitch.
