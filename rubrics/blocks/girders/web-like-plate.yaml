params: {profile: any}
skill: steel-section
steps:
  - quantity: t
    label: Толщина листа || Thickness of the plate
    unit: mm
    formula: round_to(profile.s, 1 mm)
    mistakes:
      - id: flange-thickness
        formula: round_to(profile.t, 1 mm)
        message: Нужна толщина стенки, а не полки. || The web's thickness is wanted, not the flange's.
