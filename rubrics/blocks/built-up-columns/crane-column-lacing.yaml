# Single-angle diagonals on two faces, for the greater of the real and the notional shear.
params: {N_low: kN, Q_low: kN, l_low: m, b_low: m, l_s: m, i_x: cm, lambda_x: 1, R_y: MPa, E: MPa, gamma_c_d: 1}
skill: lacing
steps:
  - use: snip-column
  - quantity: lambda_fic
    symbol: \lambda_{fic}
    label: Гибкость, по которой находят условную поперечную силу || Slenderness for the notional shear
    unit: 1
    formula: lambda_x
    key: false
    mistakes:
      - id: actual-length
        formula: l_low / i_x
        message: Взята геометрическая длина вместо расчётной. || The actual length stands in place of the effective one.
  - use: steel-phi
    with: {lambda: lambda_fic}
    suffix: _fic
    sub: fic
    of: в плоскости решётки || in the plane of the lacing
  - use: notional-shear
    with: {N: N_low, phi: phi_fic}
  - quantity: Q_d
    symbol: Q
    label: Поперечная сила для расчёта решётки || Shear for which the lacing is designed
    unit: kN
    formula: max(Q_low, Q_fic)
    mistakes:
      - id: shears-added
        formula: Q_low + Q_fic
        message: "Фактическую и условную силы не складывают, а берут большую. || The real and the notional shear are not added: the greater is taken."
  - use: lacing-geometry
    with: {b: b_low}
    change: {l_d: {unit: m}}
  - use: lacing-force
    with: {Q_s: Q_d / 2}
  - let: lightest
    formula: argmin(p.A for p in equal_angles if N_d <= gamma_c_d * safe_force(p.A, l_d / p.imin))
  - use: column-area
    with: {N: N_d, gamma_c: gamma_c_d, A_aim: lightest.A}
    names: {phi_trial: phi_d_trial, A_req: A_d_req}
    sub: d
    of: раскос || diagonal
  - pick: angle
    label: Уголок раскоса || Angle of a diagonal
    table: equal_angles
    admissible:
      - rule: angle.A >= 0.7 * min(A_d_req, lightest.A)
        message: Площадь уголка намного меньше требуемой. || The angle's area is far below the required one.
        loose: true
      - rule: angle.A <= max(2.1 * A_d_req, 1.5 * lightest.A)
        message: Площадь уголка намного больше нужной. || The angle's area is far above what is needed.
        loose: true
    default: lightest
  - use: lacing-angle
  - use: lacing-diagonal
