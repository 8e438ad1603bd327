title: Бистальная балка || Hybrid girder
topic: girder-design
sources: [prasol-2019/example-2.2]
steps:
  - use: girder-hybrid
    with: {light: no}
