# The shape on one segment of a diagram whose slope falls at the rate q: bending moments, or displacements along a bar.
params: {q: kN/m}
steps:
  - {let: intensity, symbol: 'q_{\text{уч}} || q_{\text{seg}}', unit: kN/m, formula: q}
  - choice: shape
    label: Очертание эпюры || Shape of the diagram
    weight: 0.25
    margin: 0%
    options:
      line: прямая (наклонная, параллельная оси или нуль) || a straight line (sloping, level or zero)
      positive: парабола, выпуклая в сторону положительных ординат || a parabola that bulges towards positive ordinates
      negative: парабола, выпуклая в сторону отрицательных ординат || a parabola that bulges towards negative ordinates
    formula: if(intensity == 0, 'line', intensity > 0, 'positive', 'negative')
    if_wrong: Очертание задаёт распределённая нагрузка на участке; без неё эпюра прямая. || The shape follows from the load distributed on the segment; with none, the diagram is straight.
    mistakes:
      - id: parabola-wrong-way
        when: q != 0
        formula: if(q > 0, 'negative', 'positive')
        message: Парабола выгнута не в ту сторону. Её наклон следует за эпюрой сил, и где сила вдоль участка убывает, выпуклость обращена к положительным ординатам. || The parabola is bent the wrong way. Its slope follows the force diagram, so where the force falls along the segment it bulges towards positive ordinates.
      - id: straight-under-load
        when: q != 0
        formula: "'line'"
        message: Под распределённой нагрузкой сила в сечении меняется, а с ней и наклон этой эпюры. || Under a distributed load the force in the section changes, and so does this diagram's slope.
      - id: parabola-without-load
        when: q == 0
        formula: "'positive'"
        message: Где нет распределённой нагрузки, сила в сечении постоянна, и наклон этой эпюры не меняется. || Where there is no distributed load the force in the section is constant, and this diagram's slope does not change.
