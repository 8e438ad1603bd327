params: {N: kN, B_pl: mm, L_pl: mm, f_cud: MPa}
skill: column-bases
steps:
  - quantity: q_b
    label: Давление под плитой || Pressure under the plate
    unit: MPa
    formula: N / (B_pl * L_pl)
    mistakes:
      - id: strength-for-pressure
        formula: f_cud
        message: Давление нужно пересчитать по принятым размерам плиты. || Work the pressure out again from the adopted sizes.
