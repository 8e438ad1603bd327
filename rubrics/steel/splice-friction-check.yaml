title: Стык балки на высокопрочных болтах || Girder splice on friction bolts
topic: girder-joints
sources: [prasol-2019/4.40]
steps:
  - use: splice-g3

  - section: Стык пояса || The flange splice
  - use: bolt-friction
    change: {Q_bh: {note: 'При $\gamma_b = 1$. || With $\gamma_b = 1$.'}}
  - use: friction-bolt-count
    with: {N: N_f, abreast: 2}
    names: {n_req: n_f_req, n_b: n_f}
    sub: f
    of: в поясе по одну сторону от стыка || in a flange, on one side of the joint

  - section: Проверка стыка стенки || Checking the web splice
    note: Усилия находят для одной плоскости трения одного болта. || Forces are for one friction plane of one bolt.
  - use: splice-web-revision
    with: {planes: 2, N_b: Q_bh}
  - {use: splice-drawing, since: 2, key: false}
