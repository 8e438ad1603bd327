params: {N: kN, B_pl: mm, psi: 1, f_cd: MPa}
skill: column-bases
steps:
  - use: base-bearing
  - quantity: L_pl_req
    symbol: L_{тр} || L_{req}
    label: Требуемая длина плиты || Required plate length
    unit: cm
    formula: N / (B_pl * f_cud)
    hint: Давление под плитой не должно превышать сопротивления бетона смятию. || The pressure under the plate must not exceed the concrete's bearing strength.
    mistakes:
      - id: prism-strength
        formula: N / (B_pl * f_cd)
        when: psi != 1
        message: Нужно сопротивление смятию, а не призменная прочность. || Use the bearing strength, not the prism strength.
