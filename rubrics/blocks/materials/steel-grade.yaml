# Strengths by table 51*. The product is 'sheet' or 'shape'.
params: {grade: any, t: mm, product: {unit: any, default: "'sheet'"}, asks_R_u: {unit: any, default: no}}
skill: steel-strengths
steps:
  - let: entry
    formula: first(p for p in steel_grades if p.grade == grade and p.product == product and p.t_to >= t)
  - let: thinnest
    formula: first(p for p in steel_grades if p.grade == grade and p.product == product)
  - quantity: R_y
    label: Расчётное сопротивление стали || Design strength of the steel
    unit: MPa
    formula: entry.Ry
    tolerance: 0.5%
    hint: Строку таблицы выбирают по марке, виду проката и толщине. || The row depends on the grade, the product and the thickness.
    mistakes:
      - id: characteristic-strength
        formula: entry.Ryn
        message: Это нормативное сопротивление, а нужно расчётное. || That is the characteristic strength, not the design one.
      - id: other-thickness
        formula: thinnest.Ry
        message: Взята строка для более тонкого проката. || That row is for a thinner product.
  - quantity: R_un
    label: Временное сопротивление стали || Tensile strength of the steel
    symbol: R_{un}
    unit: MPa
    formula: entry.Run
    tolerance: 0.5%
    mistakes:
      - id: yield-for-tensile
        formula: entry.Ryn
        message: Это предел текучести, а нужно временное сопротивление. || That is the yield strength, not the tensile strength.
      - id: other-thickness
        formula: thinnest.Run
        message: Взята строка для более тонкого проката. || That row is for a thinner product.
  - quantity: R_u
    when: asks_R_u
    label: Расчётное сопротивление по временному сопротивлению || Design tensile strength
    unit: MPa
    formula: entry.Ru
    tolerance: 0.5%
