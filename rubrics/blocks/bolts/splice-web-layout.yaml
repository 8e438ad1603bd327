# Two rows of `n` bolts a side, spread evenly over the web's depth.
params: {h_w: mm, n: 1, M_w: kN*m, Q: kN, planes: 1, N_b: kN, gamma_c: 1}
skill: splices
steps:
  - quantity: a_w
    label: Шаг болтов стенки || Pitch of the web's bolts
    symbol: a
    unit: mm
    formula: h_w / n
    mistakes:
      - id: gaps-for-bolts
        since: 2
        formula: h_w / (n - 1)
        message: Крайние болты стоят не на самых кромках стенки. || The outermost bolts are not at the web's very edges.
  - quantity: rho_max
    label: Расстояние между крайними болтами ряда || Distance between the outermost bolts of a row
    symbol: \rho_{\max}
    unit: cm
    formula: (n - 1) * a_w
    mistakes:
      - id: pitch-per-bolt
        formula: n * a_w
        message: Шагов на один меньше, чем болтов. || There is one pitch fewer than there are bolts.
      - id: half-distance
        formula: (n - 1) * a_w / 2
        message: Это расстояние от крайнего болта до оси. || That runs from the outermost bolt to the axis.
  - use: splice-web-bolts
    with: {n_rows: 2}
