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
  - quantity: M_eps
    label: Момент при заданной деформации || Moment at the given strain
    symbol: M_\varepsilon
    unit: kN*m
    formula: M_pl - R_y * t_w * h_core^2 / 12
    hint: "В ядре эпюра треугольная, а не прямоугольная: вычтите разницу из момента в шарнире. || In the core the diagram is triangular, not rectangular: take the difference off the fully plastic moment."
    mistakes:
      - id: core-carries-nothing
        formula: M_pl - R_y * t_w * h_core^2 / 4
        message: Упругое ядро тоже воспринимает момент. || The elastic core carries a moment too.
