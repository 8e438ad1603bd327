title: Балка наименьшей массы || Girder of least mass
topic: girder-design
sources: [prasol-2019/example-2.1]
steps:
  - use: girder-least-mass
    with: {light: no}
    change: {A: {compare: true}}
