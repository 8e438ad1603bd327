# Hand welds along the heel and the toe of a diagonal's angle.
params: {N_d: kN, angle: any, R_y: MPa, R_un: MPa, t_branch: {unit: mm, default: angle.t}}
skill: weld-groups
steps:
  - section: Швы крепления раскоса || Welds of a diagonal
  - use: weld-materials
    with: {process: "'manual'"}
  - {use: weld-limits, with: {process: "'manual'"}}
  # The angle and the branch are given, so where no leg meets both limits the greatest one stands.
  - {let: most, formula: "round_down(greatest_leg(min(angle.t, t_branch)), 1 mm)"}
  - {let: least, formula: "min(least_leg(max(angle.t, t_branch)), most)"}
  - pick: k_f
    label: Катет швов || Leg of the welds
    unit: mm
    admissible:
      - rule: multiple_of(k_f, 1 mm)
        since: 2
        message: Катет назначают в целых миллиметрах. || A leg is a whole number of millimetres.
      - rule: k_f >= least
        since: 2
        message: Катет не меньше наименьшего допустимого по таблице. || The leg is at least the least that the table allows.
      - rule: k_f <= greatest_leg(min(angle.t, t_branch))
        since: 2
        was: {rule: "between(k_f, 4 mm, 1.2 * angle.t)"}
        message: Катет не больше 1,2 толщины более тонкого элемента. || The leg is at most 1.2 times the thinner part.
    default: clamp(round_down(angle.t - 1 mm, 1 mm), least, most)
    since: 2
    was: {default: "max(angle.t - 1 mm, 4 mm)"}
  - quantity: N_heel
    symbol: N_{об} || N_{heel}
    label: Усилие на шов у обушка || Force on the heel weld
    unit: kN
    formula: 0.7 * N_d
    mistakes:
      - id: shares-swapped
        formula: 0.3 * N_d
        message: Обушок ближе к центру тяжести уголка, поэтому его шов нагружен сильнее. || The heel is nearer the angle's centroid, so its weld takes more.
      - id: shared-equally
        since: 2
        formula: N_d / 2
        message: Ось уголка ближе к обушку, поэтому швы нагружены не поровну. || The angle's axis is nearer to its heel, so the welds do not share equally.
  - quantity: N_toe
    symbol: N_{п} || N_{toe}
    label: Усилие на шов у пера || Force on the toe weld
    unit: kN
    formula: N_d - N_heel
    key: false
    mistakes:
      - id: shared-equally
        since: 2
        formula: N_d / 2
        message: Ось уголка ближе к обушку, поэтому швы нагружены не поровну. || The angle's axis is nearer to its heel, so the welds do not share equally.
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
