title: Проверка поясного соединения на болтах || Checking a bolted flange joint
topic: girder-joints
sources: [prasol-2019/4.35]
steps:
  - use: section-g4
    omit: [S_plate, S_x]
  - use: joint-loads
    with: {k_F: 0.25}
  - use: bolt-flow
    with: {b_loc: cross_beam.b, e_bolt: angle.z0}
  - quantity: N_bolt
    label: Усилие на один болт || Force on one bolt
    symbol: N
    skill: girder-joints
    unit: kN
    formula: a * flow
    hint: Болт воспринимает усилие, собранное с длины одного шага. || A bolt carries the force collected over one pitch.
    mistakes:
      - id: plain-sum
        formula: a * (T + V)
        message: Силы $T$ и $V$ перпендикулярны, и складывать их нужно геометрически. || $T$ and $V$ are at right angles, so they add as vectors.
      - id: no-local-load
        formula: a * T
        message: Не учтено местное давление. || The local load is left out.
  - section: Проверка болта || Checking the bolt
  - use: web-bolt
    with: {t_out: angle.t}
  - use: bolt-check
