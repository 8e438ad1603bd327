# The centroid of two unequal branches, and their forces by moments about each other's axis.
params: {b_low: m, z_0: cm, A_in: cm^2, A_out: cm^2, N_c1: kN, M_c1: kN*m, N_c2: kN, M_c2: kN*m}
skill: stepped-columns
steps:
  - quantity: b
    label: Расстояние между осями ветвей || Distance between the branches' axes
    unit: cm
    formula: b_low - z_0
    mistakes:
      - id: outer-width
        formula: b_low
        message: Ширина дана до наружной грани, а ось наружной ветви лежит ближе. || The width is given to the outer face, and the outer branch's axis lies nearer.
  - quantity: z_in
    symbol: z_{пв} || z_{in}
    label: Расстояние от центра тяжести сечения до оси подкрановой ветви || Distance from the centroid to the crane branch's axis
    unit: cm
    formula: A_out * b / (A_in + A_out)
    mistakes:
      - id: areas-swapped
        formula: A_in * b / (A_in + A_out)
        message: Центр тяжести ближе к более тяжёлой ветви. || The centroid is nearer the heavier branch.
      - id: mid-width
        since: 2
        formula: b / 2
        message: Ветви разные, поэтому центр тяжести не посередине. || The branches differ, so the centroid is not midway.
  - quantity: z_out
    symbol: z_{нв} || z_{out}
    label: Расстояние от центра тяжести сечения до оси наружной ветви || Distance from the centroid to the outer branch's axis
    unit: cm
    formula: b - z_in
  - quantity: N_in
    symbol: N_{пв} || N_{in}
    label: Усилие в подкрановой ветви || Force in the crane branch
    unit: kN
    formula: (M_c1 + N_c1 * z_out) / b
    hint: Составьте уравнение моментов относительно оси другой ветви. || Take moments about the other branch's axis.
    mistakes:
      - id: arms-swapped
        formula: (M_c1 + N_c1 * z_in) / b
        message: Плечо силы отсчитывают до оси другой ветви. || The force's arm runs to the other branch's axis.
      - id: force-shared-equally
        since: 2
        formula: M_c1 / b + N_c1 / 2
        message: Продольная сила делится между ветвями обратно их расстояниям до оси. || The branches share the axial force inversely as their distances from the axis.
  - quantity: N_out
    symbol: N_{нв} || N_{out}
    label: Усилие в наружной ветви || Force in the outer branch
    unit: kN
    formula: (M_c2 + N_c2 * z_in) / b
    hint: Составьте уравнение моментов относительно оси другой ветви. || Take moments about the other branch's axis.
    mistakes:
      - id: arms-swapped
        formula: (M_c2 + N_c2 * z_out) / b
        message: Плечо силы отсчитывают до оси другой ветви. || The force's arm runs to the other branch's axis.
      - id: force-shared-equally
        since: 2
        formula: M_c2 / b + N_c2 / 2
        message: Продольная сила делится между ветвями обратно их расстояниям до оси. || The branches share the axial force inversely as their distances from the axis.
