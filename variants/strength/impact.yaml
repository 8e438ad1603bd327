given:
  scheme:
    label: Схема || Scheme
    options:
      rod: подвешенный стержень с упором || a hanging rod with a collar
      cantilever: консоль || a cantilever
      simple: балка на двух опорах || a simply supported beam
      overhang: балка на двух опорах с консолью || a beam on two supports with an overhang
  l: {like: dynamics/l, label: Длина стержня или пролёт || Length or span}
  a: {like: dynamics/a}
  shape:
    label: Сечение балки || Section of the beam
    when: scheme != 'rod'
    options: {rolled: двутавр || I-beam, rectangle: прямоугольник || rectangle}
    one_of: [rolled, rolled, rectangle]
  rolled: {like: bending/beam, when: scheme != 'rod' and shape == 'rolled', where: "between(it.h, 160 mm, 300 mm)"}
  b: {label: Ширина сечения || Width of the section, unit: mm, when: scheme != 'rod' and shape == 'rectangle', from: 40, to: 70, step: 5}
  h: {label: Высота сечения || Depth of the section, unit: mm, when: scheme != 'rod' and shape == 'rectangle', from: 80, to: 130, step: 10}
  d: {label: Диаметр стержня || Diameter of the rod, unit: mm, when: scheme == 'rod', from: 16, to: 30, step: 2}
  F: {label: Вес груза || Weight of the falling body, unit: kN, from: "if(scheme == 'rod', 0.2 kN, 0.5 kN)", to: "if(scheme == 'rod', 0.8 kN, 2 kN)", step: 0.1}
  H: {label: Высота падения || Height of the fall, unit: cm, from: 2, to: 16, step: 1}
  c: {label: Жёсткость пружины || Stiffness of the spring, unit: kN/m, one_of: [40, 50, 80, 100, 150, 200, 250]}
  E: {like: bending/E}
  sigma_adm: {like: bending/sigma_adm}
require:
  - rule: scheme != 'simple' or a < l
    message: Груз падает между опорами. || The weight falls between the supports.
well_posed:
  - between(sigma_d / sigma_adm, 0.7, 1.35) and sigma_d > 1.3 * sigma_d2
