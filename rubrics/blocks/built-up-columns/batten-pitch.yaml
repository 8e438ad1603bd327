params: {l_b: cm, h_s: cm}
skill: battens
steps:
  - quantity: l_s
    label: Шаг планок в осях || Pitch of the battens between centres
    unit: cm
    formula: l_b + h_s
    mistakes:
      - id: two-depths
        formula: l_b + 2 * h_s
        message: К просвету добавляют по половине высоты каждой из двух планок. || Half the depth of each of two battens is added to the clear distance.
