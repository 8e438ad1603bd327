title: Предельные нагрузки на бистальную балку || Limit loads of a hybrid girder
topic: girder-capacity
sources: [prasol-2019/4.19]
steps:
  - use: section-g1
    omit: [h, A, I_x, W_x, S_f, S_x]
  - section: Упругие пояса || Elastic flanges
  - use: hybrid-factor
  - use: hybrid-moment
  - use: span-load
    with: {M: M_u}
    names: {q_u: q_el}
    change:
      q_u: {symbol: 'q', label: Предельная нагрузка при упругих поясах || Limit load with elastic flanges}
  - section: Шарнир пластичности || The plastic hinge
  - use: plastic-moment
  - use: span-load
    with: {M: M_pl}
    names: {q_u: q_pl}
    change:
      q_u: {symbol: 'q_{cr}', label: Нагрузка при образовании шарнира || Load at which the hinge forms}
  - use: load-gain
    with: {q_high: q_pl, q_low: q_el}
