# Givens that the tasks on a weight on a beam share.
l: {label: Пролёт || Span, unit: m, from: "if(scheme == 'cantilever', 1 m, 2.4 m)", to: "if(scheme == 'cantilever', 2.2 m, 5 m)", step: 0.2}
a:
  label: Расстояние до груза, показанное на рисунке || Distance to the weight, as the figure shows it
  unit: m
  when: scheme == 'simple' or scheme == 'overhang'
  from: if(scheme == 'simple', 0.3, 0.2) * l
  to: if(scheme == 'simple', 0.7, 0.4) * l
  step: 0.1
