title: График «момент — деформация» || The moment–strain curve
topic: girder-capacity
sources: [prasol-2019/4.16]
steps:
  - use: section-g1
    omit: [A, S_f, S_x]
  - section: Начало текучести и шарнир пластичности || First yield and the plastic hinge
  - use: elastic-moment
  - use: plastic-moment
    with: {R_yf: R_y, R_yw: R_y}
  - section: Точки графика || Points of the curve
    figure: curve
  - for: j
    to: 6
    title: Точка <j> || Point <j>
    steps:
      - use: plastic-moment-partial
        with: {eps: "eps[j]"}
        change: {h_core: {weight: 0.5}, Delta_M: {weight: 0.5}, M_eps: {weight: 0.5}}
