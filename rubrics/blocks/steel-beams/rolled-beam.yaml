# An I-beam to GOST 8239 by elastic strength.
params: {M: kN*m, R_y: MPa, l: m, gamma_c: {unit: 1, default: 1}}
skill: girder-sizing
steps:
  - use: girder-modulus
  - pick: beam
    label: Двутавр || I-beam
    table: i_beams
    admissible:
      - rule: beam.Wx >= less_overstress(W_req)
        message: Момент сопротивления $W_x$ профиля должен быть не меньше требуемого. || The profile's modulus $W_x$ must be at least the required one.
    default: argmin(p.A for p in i_beams if p.Wx >= W_req)
  - use: girder-mass
    with: {A: beam.A}
    change: {mass: {label: Масса балки || Mass of the beam}}
    key: false
