# A force bears on the top flange over b_loc and spreads through the depth t_f.
params: {b_loc: mm, t_f: mm}
skill: girder-joints
steps:
  - quantity: l_loc
    label: Длина распределения местной нагрузки || Length over which the local load spreads
    symbol: l_{ef}
    unit: cm
    formula: b_loc + 2 * t_f
    hint: Давление расходится через пояс под углом 45°. || The pressure spreads through the flange at 45°.
    key: false
    mistakes:
      - id: one-side
        formula: b_loc + t_f
        message: Давление расходится в обе стороны. || The pressure spreads both ways.
      - id: no-spread
        formula: b_loc
        message: Проходя через пояс, давление расходится под углом 45°. || The pressure spreads at 45° through the flange.
