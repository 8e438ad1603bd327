params: {R_y: MPa}
skill: steel-strengths
steps:
  - quantity: R_s
    label: Расчётное сопротивление сдвигу || Design shear strength
    unit: MPa
    formula: 0.58 * R_y
    key: false
    hint: По энергетической теории сталь течёт при сдвиге в $\sqrt{3}$ раз раньше, чем при растяжении. || By the energy criterion steel yields in shear $\sqrt{3}$ times sooner than in tension.
    mistakes:
      - id: half-strength
        formula: 0.5 * R_y
        message: Половину даёт третья теория прочности; нормы следуют энергетической. || One half comes from Tresca's criterion; the code follows von Mises's.
      - id: strength-not-reduced
        since: 2
        formula: R_y
        message: На срез сталь работает хуже, чем на растяжение. || Steel is weaker in shear than in tension.
