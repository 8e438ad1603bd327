params: {R_bh: MPa, A_bn: cm^2, R_bun: MPa}
skill: friction-bolts
steps:
  - quantity: P_bolt
    label: Усилие натяжения болта || Pretension of a bolt
    symbol: P
    unit: kN
    formula: R_bh * A_bn
    mistakes:
      - id: tensile-strength
        formula: R_bun * A_bn
        message: "Такое усилие разорвёт болт: его натягивают до расчётного сопротивления. || That force would break the bolt: it is tensioned to its design strength."
