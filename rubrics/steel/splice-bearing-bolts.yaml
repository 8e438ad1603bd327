title: Стык балки на обычных болтах || Girder splice on ordinary bolts
topic: girder-joints
sources: [prasol-2019/4.39]
steps:
  - use: splice-g3

  - section: Стык пояса || The flange splice
  - use: steel-grade
    with: {t: t_f}
    omit: [R_y]
    suffix: _f
    sub: f
    of: пояс || flange
  - use: bolt-bearing-strength
    with: {R_un: R_un_f}
    suffix: _f
    sub: f
    of: пояс || flange
  - use: bolt-bearing
    with: {R_bp: R_bp_f, n_s: 1, t_sum: t_f, t_other: t_f}
    names: {A_b: A_b}
    suffix: _f
    sub: f
  - use: bolt-count
    with: {N: N_f, N_b: N_b_f, abreast: 2}
    names: {n_req: n_f_req, n_b: n_f}
    sub: f
    of: в поясе по одну сторону от стыка || in a flange, on one side of the joint

  - section: Проверка стыка стенки || Checking the web splice
  - use: steel-grade
    omit: [R_y]
    of: стенка || web
  - use: bolt-bearing-strength
    of: стенка || web
  - use: bolt-bearing
    with: {A_b: A_b, n_s: 2, t_sum: t, t_other: 2 * t}
  - use: splice-web-revision
  - {use: splice-drawing, since: 2, key: false}
