params: {m: kN*m, D: m}
steps:
  - quantity: F
    label: Окружное усилие || Tangential force
    unit: kN
    formula: 2 * m / D
    mistakes:
      - id: diameter-as-arm
        formula: m / D
        message: Плечо окружного усилия — радиус шестерни, а не диаметр. || The arm of the tangential force is the gear's radius, not its diameter.
      - id: belt-factor-on-gear
        formula: 3 * (2 * m / D)
        message: Множитель 3 учитывает две ветви ремня. У шестерни его нет. || The factor 3 stands for the two strands of a belt. A gear has none.
