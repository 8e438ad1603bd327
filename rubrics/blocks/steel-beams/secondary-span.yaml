# A secondary beam that spans a third of the main girder's span.
params: {q: kN/m, l: m}
skill: girder-forces
steps:
  - {quantity: l_b, label: Пролёт второстепенной балки || Span of the secondary beam, unit: m, key: false, formula: l / 3}
  - use: simple-span
    with: {l: l_b}
    omit: [M_n]
