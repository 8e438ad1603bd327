# Hand welds along the heel and the toe of a diagonal's angle.
params: {N_d: kN, angle: any, R_y: MPa, R_un: MPa}
skill: weld-groups
steps:
  - section: Швы крепления раскоса || Welds of a diagonal
  - use: weld-materials
    with: {process: "'manual'"}
  - pick: k_f
    label: Катет швов || Leg of the welds
    unit: mm
    admissible:
      - rule: between(k_f, 4 mm, 1.2 * angle.t)
        message: Катет — от 4 мм до 1,2 толщины уголка. || The leg is from 4 mm to 1.2 times the angle's thickness.
    default: max(angle.t - 1 mm, 4 mm)
  - quantity: N_heel
    symbol: N_{об} || N_{heel}
    label: Усилие на шов у обушка || Force on the heel weld
    unit: kN
    formula: 0.7 * N_d
    mistakes:
      - id: shares-swapped
        formula: 0.3 * N_d
        message: Обушок ближе к центру тяжести уголка, поэтому его шов нагружен сильнее. || The heel is nearer the angle's centroid, so its weld takes more.
  - quantity: N_toe
    symbol: N_{п} || N_{toe}
    label: Усилие на шов у пера || Force on the toe weld
    unit: kN
    formula: N_d - N_heel
    key: false
  - use: weld-length
    with: {F: N_heel}
    suffix: _heel
    sub: об || heel
    of: у обушка || heel
  - use: weld-length
    with: {F: N_toe}
    suffix: _toe
    sub: п || toe
    of: у пера || toe
