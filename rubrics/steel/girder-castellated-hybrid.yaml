title: Перфорированная балка из двух сталей || Castellated beam of two steels
topic: girder-design
sources: [prasol-2019/4.8]
steps:
  - section: Усилия и исходный двутавр || Forces and the parent beam
  - use: simple-span
  - use: steel-grade
    with: {grade: "'C345'", product: "'shape'", t: 20 mm}
    names: {R_y: R_y_trial}
    omit: [R_un]
    of: верхняя часть, полка 10–20 мм || top half, flange 10 to 20 mm
    change: {R_y: {symbol: "R'_{y,t}"}}
  - use: castellated-modulus
    with: {R_y: R_y_trial}
    suffix: _top
    sub: t
    of: верхняя часть || top half
  - use: castellated-modulus
    with: {share: 0.55}
    suffix: _bottom
    sub: b
    of: нижняя часть || bottom half
  - use: girder-castellated
    with: {W_0_req: "max(W_0_req_top, W_0_req_bottom)"}
  - section: Верхний тавр || The top tee
  - use: steel-grade
    with: {grade: "'C345'", product: "'shape'", t: profile.t, asks_R_u: yes}
    suffix: _top
    sub: t
    omit: [R_un]
  - use: castellated-limits
    with: {R_y: R_y_top, R_u: R_u_top}
    suffix: _top
    sub: t
  - use: castellated-verdicts
    with: {sigma_out_lim: sigma_out_lim_top, sigma_in_lim: sigma_in_lim_top}
    suffix: _top
    sub: t
