title: Подбор балки по способу Москалёва || Sizing a girder by Moskalev's method
topic: girder-design
sources: [prasol-2019/4.3]
steps:
  - let: light
    formula: yes
  - section: Усилия и требования к сечению || Forces and demands on the section
  - use: simple-span
  - use: steel-shear-strength
  - use: girder-modulus
  - use: girder-least-depth
  - use: girder-depth-estimate
    key: false
  - use: girder-least-mass
  - use: girder-deflection-check
  - use: girder-mass
  - section: Устойчивость стенки || Stability of the web
    since: 2
  - {use: web-stability, since: 2, key: false}
