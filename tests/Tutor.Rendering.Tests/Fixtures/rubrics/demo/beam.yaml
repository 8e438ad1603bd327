title: Балка || A beam
skill: bending
steps:
  - let: half
    unit: m
    formula: l / 2
  - section: Момент || Moment
    figure: moments
  - quantity: M
    label: Наибольший момент || Largest moment
    hint: Сложите обе силы. || Add both forces.
    unit: kN*m
    formula: (F[1] + F[2]) * l / if(ends == 'simple', 4, 8)
    mistakes:
      - {id: one-force, formula: 'F[1] * l / 4', message: Учтена одна сила. || Only one force is counted.}
  - let: twice
    unit: kN*m
    formula: 2 * M
  - section: Сечение || Section
  - quantity: W_req
    label: Требуемый момент сопротивления || Required modulus
    unit: cm^3
    formula: M / R
  - pick: beam
    label: Двутавр || I-beam
    table: i_beams
    admissible:
      - {rule: beam.Wx >= 0.5 * W_req, message: Профиль слишком мал. || The profile is far too small.}
    try: {until: strong}
  - quantity: sigma
    label: Напряжение || Stress
    unit: MPa
    formula: M / beam.Wx
  - check: strong
    label: Прочность обеспечена? || Is it strong enough?
    required: true
    formula: sigma <= R
  - quantity: mass
    label: Масса || Mass
    symbol: G
    unit: kg
    compare: true
    formula: beam.mass * l
