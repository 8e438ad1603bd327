title: Балка с гибкой стенкой || Slender-web girder
topic: girder-design
sources: [prasol-2019/example-2.4]
skill: girder-forces
steps:
  - section: Нагрузка || The load
  - quantity: q
    label: Полная расчётная нагрузка || Total design load
    unit: kN/m
    formula: g + p
  - use: girder-slender-web
    with: {plates: no}
