title: Вставка в стенку для увеличения прочности || A web insert for strength
topic: girder-capacity
sources: [prasol-2019/4.20]
steps:
  - section: Исходный двутавр и требование || The I-beam and the demand
    skill: web-insert
  - use: elastic-moment
    with: {W_x: beam.Wx}
    of: без вставки || without the insert
  - {quantity: W_req, label: Требуемый момент сопротивления || Required section modulus, unit: cm^3, formula: k * beam.Wx}
  - {let: "excess(I, h)", formula: 2 * I / h - W_req}
  - use: web-insert
  - quantity: W_new
    symbol: W_1
    label: Момент сопротивления со вставкой, для проверки || Section modulus with the insert, as a check
    unit: cm^3
    key: false
    formula: 2 * I_new / (beam.h + h_ins)
    mistakes:
      - id: old-depth
        since: 2
        formula: 2 * I_new / beam.h
        message: Со вставкой балка стала выше. || With the insert the beam is deeper.
  - quantity: stiffness_ratio
    symbol: k_I
    label: Во сколько раз возросла жёсткость || How many times the stiffness has grown
    unit: 1
    formula: I_new / beam.Ix
    mistakes:
      - id: stiffness-as-strength
        formula: k
        message: Жёсткость задаёт момент инерции, а он растёт быстрее момента сопротивления. || Stiffness follows the second moment of area, which grows faster than the section modulus.
      - id: as-a-rectangle
        since: 2
        formula: ((beam.h + h_ins) / beam.h)^3
        message: Кубу высоты пропорциональна жёсткость только сплошного прямоугольника. || Only a solid rectangle's stiffness goes with the cube of its depth.
