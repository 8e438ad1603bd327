title: Балка с переменной толщиной стенки || Girder with a stepped web
topic: girder-design
sources: [prasol-2019/example-2.3]
steps:
  - use: girder-stepped-web
    with: {light: no}
