# A prismatic bar's section and material.
given:
  shape:
    label: Сечение || Section
    options:
      rectangle: прямоугольник || rectangle
      circle: круг || circle
      ring: кольцо || ring
      box: прямоугольная труба || rectangular tube
      i-beam: двутавр || I-beam
      channel: швеллер || channel
  tube_metal: {hidden: true, options: {St3: St3 || St3, cast-iron: cast-iron || cast-iron}}
  material:
    label: Материал || Material
    options: {St3: сталь Ст3 || steel St3, pine: сосна || pine, cast-iron: чугун || cast iron}
    formula: match(shape, 'rectangle', 'pine', 'circle', 'pine', 'ring', tube_metal, 'box', tube_metal, 'St3')
  E:
    label: Модуль упругости || Modulus of elasticity
    unit: GPa
    default: match(material, 'St3', 200 GPa, 'pine', 10 GPa, 100 GPa)
  member:
    label: Номер профиля || Profile number
    when: shape == 'i-beam' or shape == 'channel'
    table: if(shape == 'i-beam', i_beams, channels)
    where: between(it.h, 160 mm, 400 mm)
  b: {label: Ширина сечения || Width of the section, when: shape == 'rectangle' or shape == 'box', unit: cm, from: 10, to: 18, step: 1}
  h: {label: Высота сечения || Depth of the section, when: shape == 'rectangle' or shape == 'box', unit: cm, from: 1.25 * b, to: 2 * b, step: 1}
  d: {label: Диаметр || Diameter, when: shape == 'circle' or shape == 'ring', unit: cm, from: 14, to: 26, step: 1}
  t:
    label: Толщина стенки || Wall thickness
    when: shape == 'ring' or shape == 'box'
    unit: cm
    from: if(material == 'St3', 0.6 cm, 1.2 cm)
    to: if(material == 'St3', 1.2 cm, 2 cm)
    step: 0.2

  # Rough properties, which only scale the loads.
  area:
    hidden: true
    unit: cm^2
    formula: match(shape, 'rectangle', b * h, 'circle', 0.8 * d^2, 'ring', 3 * d * t, 'box', 1.8 * (b + h) * t, member.A)
  modulus_x:
    hidden: true
    unit: cm^3
    formula: match(shape, 'rectangle', area * h / 6, 'circle', area * d / 8, 'ring', area * d / 4, 'box', area * h / 4, member.Wx)
  modulus_y:
    hidden: true
    unit: cm^3
    formula: match(shape, 'rectangle', area * b / 6, 'circle', modulus_x, 'ring', modulus_x, 'box', area * b / 4, member.Wy)

require:
  - rule: match(shape, 'ring', 2 * t < d, 'box', 2 * t < min(b, h), yes)
    message: Стенка тоньше половины наружного размера. || The wall is thinner than half the outer size.
