title: Подбор балки с гибкой стенкой || Sizing a slender-web girder
topic: girder-design
sources: [prasol-2019/4.6]
skill: girder-forces
steps:
  - section: Исходные величины || Starting values
  - use: steel-shear-strength
  - quantity: l_brace
    label: Шаг связей и рёбер || Spacing of the braces and stiffeners
    symbol: a
    unit: m
    formula: 0.1 * l
    key: false
  - quantity: F
    label: Местная нагрузка || Local load
    unit: kN
    formula: 0.1 * q * l
  - use: girder-slender-web
    with: {plates: yes, b_loc: cross_beam.b}
