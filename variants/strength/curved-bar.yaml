given:
  scheme:
    label: Схема || Scheme
    options:
      hook: крюк || a hook
      quarter: брус с осью в виде четверти окружности || a bar bent to a quarter circle
      half: брус с осью в виде полуокружности || a bar bent to a half circle
  shape:
    label: Форма сечения || Shape of the cross-section
    options: {rectangle: прямоугольник || a rectangle, circle: круг || a circle, trapezoid: трапеция || a trapezoid, tee: тавр || a tee}
    one_of: [rectangle, circle, trapezoid, "if(scheme == 'hook', 'trapezoid', 'tee')"]
  h: {label: "Размер сечения вдоль радиуса || Size of the section along the radius", unit: mm, from: 60, to: 120, step: 10}
  b_1: {label: Ширина сечения с внутренней стороны || Width of the section on the inner side, unit: mm, when: shape != 'circle', from: 0.5 * h, to: 0.8 * h, step: 5}
  b_2: {label: Ширина сечения с наружной стороны || Width of the section on the outer side, unit: mm, when: shape == 'trapezoid' or shape == 'tee', from: 0.3 * b_1, to: 0.55 * b_1, step: 5}
  t: {label: Толщина полки || Thickness of the flange, unit: mm, when: shape == 'tee', from: 0.22 * h, to: 0.36 * h, step: 5}
  R_1: {label: Радиус внутренних волокон || Radius of the inner fibres, unit: mm, from: 0.45 * h, to: "if(scheme == 'hook', 0.7, 0.9) * h", step: 5}
  F: {label: Сила на свободном конце || Force at the free end, unit: kN, from: 10, to: 90, step: 2}
  F_dir:
    label: Направление силы || Direction of the force
    when: scheme != 'hook'
    options: {down: вниз || down, up: вверх || up, left: влево || left, right: вправо || right}
  M_0: {label: "Пара на свободном конце, против часовой стрелки || Couple at the free end, anticlockwise", unit: kN*m, when: scheme != 'hook', signed: true, one_of: [-2, -1.5, -1, -0.5, 0, 0, 0.5, 1, 1.5, 2]}
  sigma_adm: {like: bending/sigma_adm, one_of: [120, 140, 160]}
require:
  - rule: shape != 'tee' or t < h
    message: Полка тоньше всего сечения. || The flange is thinner than the whole section.
well_posed:
  - between(sigma_largest / sigma_adm, 0.6, 1.35)
  - all(M[j] == 0 or abs(M[j]) > 0.08 * abs(M_c) for j in 1..5 if j <= n)
