title: Подбор балки с двумя толщинами стенки || Sizing a girder with two web thicknesses
topic: girder-design
sources: [prasol-2019/4.4]
steps:
  - section: Материал || Material
  - use: steel-shear-strength
    change: {R_s: {key: true}}
  - use: girder-stepped-web
    with: {light: yes}
  - section: Уточнённый прогиб || The deflection refined
    since: 2
  - {use: stepped-deflection, since: 2, key: false}
  - section: Устойчивость стенки || Stability of the web
    since: 2
  - {use: web-stability, since: 2, key: false, with: {stepped: 1}}
