params: {psi: 1, f_cd: MPa}
skill: column-bases
steps:
  - quantity: f_cud
    label: Расчётное сопротивление бетона смятию || Bearing strength of the concrete
    unit: MPa
    formula: psi * f_cd
    mistakes:
      - id: factor-left-out
        formula: f_cd
        when: psi != 1
        message: Под плитой бетон обжат соседним и выдерживает больше призменной прочности. || Concrete under a plate is confined and bears more than its prism strength.
