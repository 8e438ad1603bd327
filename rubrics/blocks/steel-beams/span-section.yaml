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
  - quantity: Q_x
    label: Поперечная сила в сечении || Shear at the section
    symbol: Q
    unit: kN
    formula: q * (l / 2 - x_shear)
    mistakes:
      - id: support-shear
        formula: q * l / 2
        message: Это сила на опоре; к середине пролёта она убывает. || That is the shear at the support; it falls towards midspan.
