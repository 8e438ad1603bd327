# The strength depends on the flange's thickness, so it is assumed first and looked up again for the beam taken. `suits(p)` is the statement's series.
params: {M: kN*m, grade: any, l: m, catalogue: any, suits: any, gamma_c: 1}
skill: girder-sizing
steps:
  - use: steel-grade
    with: {t: 15 mm, product: "'shape'"}
    omit: [R_un]
    names: {R_y: R_y0}
    of: предварительно, для полки толщиной 10–20 мм || assumed, for a flange 10–20 mm thick
    change: {R_y: {symbol: "R_{y0}"}}
  - use: girder-modulus
    with: {R_y: R_y0}
  - pick: beam
    label: Двутавр || I-beam
    table: catalogue
    admissible:
      - rule: suits(beam)
        message: Двутавр берут из серии, указанной в условии. || The beam comes from the series that the statement names.
      # A flange thinner than assumed is up to 7 % stronger.
      - rule: beam.Wx >= 0.93 * less_overstress(W_req)
        message: Момент сопротивления $W_x$ профиля заметно меньше требуемого. || The profile's modulus $W_x$ is well below the required one.
    try: {where: suits(it), by: it.A, until: u_sigma <= 1}
  - use: steel-grade
    with: {t: beam.t, product: "'shape'"}
    of: по толщине полки принятого двутавра || for the flange of the beam taken
  - use: girder-bending-check
    with: {W_x: beam.Wx}
  - use: girder-mass
    with: {A: beam.A}
    change: {mass: {label: Масса балки || Mass of the beam}}
    key: false
