title: Подбор балки с двумя толщинами стенки || Sizing a girder with two web thicknesses
topic: girder-design
sources: [prasol-2019/4.4]
steps:
  - section: Материал || Material
  - use: steel-shear-strength
    change: {R_s: {key: true}}
  - use: girder-stepped-web
    with: {light: yes}
