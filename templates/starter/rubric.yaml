title: Балка на двух опорах || A simply supported beam
steps:
  - quantity: R
    label: Реакция опоры || Support reaction
    skill: reactions
    unit: kN
    formula: q * l / 2
  - quantity: M_max
    label: Наибольший момент || Largest moment
    skill: beam-diagrams
    unit: kN*m
    formula: R * l / 2 - q * l^2 / 8
    mistakes:
      - id: load-left-out
        formula: R * l / 2
        message: Не учтён момент нагрузки. || The load's moment is left out.
