title: Нагрузки на балку в трёх стадиях работы || Loads of a girder at three stages
topic: girder-capacity
sources: [prasol-2019/4.18]
steps:
  - use: section-g1
    omit: [A, S_f, S_x]
  - section: Упругая стадия || The elastic stage
  - use: elastic-moment
  - use: span-load
    with: {M: M_el}
    names: {q_u: q_el}
    change:
      q_u: {symbol: 'q_{el}', label: Нагрузка в начале текучести || Load at first yield}
  - section: Шарнир пластичности || The plastic hinge
  - use: plastic-moment
    with: {R_yf: R_y, R_yw: R_y}
  - use: span-load
    with: {M: M_pl}
    names: {q_u: q_pl}
    change:
      q_u: {symbol: 'q_{cr}', label: Нагрузка при образовании шарнира || Load at which the hinge forms}
  - use: load-gain
    with: {q_high: q_pl, q_low: q_el}
    names: {gain: gain_pl}
    sub: cr
  - section: Заданная деформация || The given strain
  - use: plastic-moment-partial
  - use: span-load
    with: {M: M_eps}
    names: {q_u: q_eps}
    change:
      q_u: {symbol: 'q_\varepsilon', label: Нагрузка при заданной деформации || Load at the given strain}
  - use: load-gain
    with: {q_high: q_eps, q_low: q_el}
    names: {gain: gain_eps}
    sub: \varepsilon
