title: Подбор бистальной балки || Sizing a hybrid girder
topic: girder-design
sources: [prasol-2019/4.2]
steps:
  - section: Материалы || Materials
  - use: steel-grade
    with: {grade: "'C390'", t: 20 mm}
    names: {R_y: R_yf}
    omit: [R_un]
    of: пояса || flanges
    change: {R_y: {symbol: "R_{yf}", mistakes: []}}
  - use: steel-grade
    with: {grade: "'C255'", t: 10 mm}
    names: {R_y: R_yw}
    omit: [R_un]
    of: стенка || web
    change: {R_y: {symbol: "R_{yw}"}}
  - use: steel-shear-strength
    with: {R_y: R_yw}
  - use: girder-hybrid
    with: {light: yes}
    # The manual reads both factors from its table, which assumes a slightly weaker web.
    change:
      m_0: {also: ["row(prasol_2_1, 'C390').m0"]}
      k_opt: {also: ["row(prasol_2_1, 'C390').k"]}
  - section: Устойчивость стенки || Stability of the web
    since: 2
  - {use: web-yield-stability, since: 2, key: false}
  - {use: web-stability, since: 2, key: false, with: {R_y: R_yw}}
