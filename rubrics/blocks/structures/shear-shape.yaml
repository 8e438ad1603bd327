# The shape of the shear force diagram on a member whose transverse load runs from q_start to q_end.
params: {q_start: kN/m, q_end: kN/m}
skill: beam-diagrams
steps:
  - choice: Q_shape
    label: Очертание эпюры $Q$ || Shape of the $Q$ diagram
    weight: 0.25
    margin: 0%
    options:
      constant: постоянная ордината (или нуль) || constant (or zero)
      line: наклонная прямая || a sloping line
      parabola: парабола || a parabola
    formula: if(q_start != q_end, 'parabola', q_start != 0, 'line', 'constant')
    if_wrong: Наклон эпюры $Q$ в каждом сечении равен интенсивности нагрузки в нём. || The slope of the $Q$ diagram in each section equals the intensity of the load there.
