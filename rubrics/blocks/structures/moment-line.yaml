# The shape of a moment diagram on a member that never has a distributed load.
skill: beam-diagrams
steps:
  - choice: M_shape
    label: Очертание эпюры $M$ || Shape of the $M$ diagram
    weight: 0.25
    options:
      line: прямая (наклонная, параллельная оси или нуль) || a straight line (sloping, level or zero)
      positive: парабола, выпуклая в сторону положительных ординат || a parabola that bulges towards positive ordinates
      negative: парабола, выпуклая в сторону отрицательных ординат || a parabola that bulges towards negative ordinates
    formula: line
    if_wrong: Очертание задаёт распределённая нагрузка на самом участке. || The shape follows from the load distributed on the segment itself.
