# A symmetric I at the extreme strain eps, with its elastic core inside the web.
params: {M_pl: kN*m, h: cm, t_w: mm, R_y: MPa, eps: 1, eps_y: 1}
skill: plastic-bending
steps:
  - quantity: h_core
    label: Высота упругого ядра || Depth of the elastic core
    symbol: h_{el}
    unit: cm
    formula: h * eps_y / eps
    hint: "Сечение остаётся плоским: деформация пропорциональна расстоянию от оси. || The section stays plane: strain is proportional to the distance from the axis."
    mistakes:
      - id: half-core
        formula: h * eps_y / (2 * eps)
        message: Ядро лежит по обе стороны от нейтральной оси. || The core lies on both sides of the neutral axis.
      - id: yielded-depth
        since: 2
        formula: h * (1 - eps_y / eps)
        message: Это высота пластических зон, а нужна высота упругого ядра. || That is the depth that has yielded; the elastic core is asked for.
      - id: yield-strain-recomputed
        since: 2
        formula: h * R_y / (206000 MPa * eps)
        message: Деформация текучести задана в условии. || The statement gives the yield strain.
  - quantity: Delta_M
    label: Недобор момента из-за упругого ядра || Shortfall of the moment due to the elastic core
    symbol: \Delta M
    unit: kN*m
    formula: R_y * t_w * h_core^2 / 12
    hint: "В ядре эпюра треугольная, а не прямоугольная: найдите разницу их моментов. || In the core the diagram is triangular, not rectangular: find the difference of their moments."
    mistakes:
      - id: core-carries-nothing
        formula: R_y * t_w * h_core^2 / 4
        message: Упругое ядро тоже воспринимает момент. || The elastic core carries a moment too.
      - id: core-moment-for-shortfall
        formula: R_y * t_w * h_core^2 / 6
        message: Это момент самого ядра, а нужна его разница с моментом полностью текущего. || That is the core's own moment, not what it lacks of a fully yielded one.
  - quantity: M_eps
    label: Момент при заданной деформации || Moment at the given strain
    symbol: M_\varepsilon
    unit: kN*m
    formula: M_pl - Delta_M
    mistakes:
      - id: strain-scaled
        since: 2
        formula: M_pl * (1 - eps_y / eps)
        message: Момент не пропорционален высоте пластических зон. || The moment is not in proportion to the depth that has yielded.
