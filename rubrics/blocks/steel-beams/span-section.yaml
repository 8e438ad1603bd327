# Forces at x from the support of a simple span under a uniform load.
params: {q: kN/m, l: m, x: m, x_shear: {unit: m, default: x}}
skill: girder-forces
steps:
  - quantity: M_x
    label: Момент в сечении || Moment at the section
    symbol: M
    unit: kN*m
    formula: q * x * (l - x) / 2
    hint: Сложите моменты опорной реакции и нагрузки слева от сечения. || Add the moments of the reaction and of the load left of the section.
    mistakes:
      - id: reaction-only
        formula: q * l * x / 2
        message: Учтена только реакция; нагрузка слева от сечения уменьшает момент. || Only the reaction is counted; the load left of the section reduces the moment.
      - id: midspan-moment
        since: 2
        formula: q * l^2 / 8
        message: Это момент посередине пролёта, а сечение в другом месте. || That is the moment at midspan; this section is elsewhere.
      - id: load-arm-whole
        since: 2
        formula: q * l * x / 2 - q * x^2
        message: Равнодействующая нагрузки приложена посередине отсечённой части. || The load's resultant acts at the middle of the part that is cut off.
      - id: straight-diagram
        since: 2
        formula: q * l * x / 4
        message: Эпюра моментов — парабола, а не прямая. || The moment diagram is a parabola, not a straight line.
      - id: load-only
        since: 2
        formula: q * x^2 / 2
        message: Не учтена опорная реакция. || The support's reaction is left out.
  - quantity: Q_x
    label: Поперечная сила в сечении || Shear at the section
    symbol: Q
    unit: kN
    formula: q * (l / 2 - x_shear)
    mistakes:
      - id: support-shear
        formula: q * l / 2
        message: Это сила на опоре; к середине пролёта она убывает. || That is the shear at the support; it falls towards midspan.
      - id: load-only
        since: 2
        formula: q * x_shear
        message: Не учтена опорная реакция. || The support's reaction is left out.
