params: {grade: any}
skill: column-bases
steps:
  - quantity: f_cd
    label: Расчётное сопротивление бетона сжатию || Design compressive strength of the concrete
    unit: MPa
    formula: grade.fcd
    mistakes:
      - id: tensile-strength
        formula: grade.fctd
        message: Это сопротивление растяжению. || That is the tensile strength.
