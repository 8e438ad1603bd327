given:
  F: {label: Сжимающая сила || Compressive force, unit: kN, from: 60, to: 400, step: 10}
  R_t: {label: Расчётное сопротивление растяжению || Design resistance in tension, symbol: R_р || R_t, unit: MPa, one_of: [2, 2.5, 3, 4, 5]}
  R_c: {label: Расчётное сопротивление сжатию || Design resistance in compression, symbol: "R_{сж} || R_c", unit: MPa, one_of: [8, 10, 12, 15, 20, 25]}
  gamma_c: {label: Коэффициент условий работы || Service factor, one_of: [0.8, 0.85, 0.9, 0.95, 1]}
  b_1: {label: Ширина левой части || Width of the left part, unit: cm, from: 12, to: 30, step: 3}
  h_1: {label: Высота левой части || Height of the left part, unit: cm, from: 20, to: 40, step: 2}
  b_2: {label: Ширина правой части || Width of the right part, unit: cm, from: 12, to: 30, step: 2}
  h_2: {label: Высота правой части || Height of the right part, unit: cm, from: h_1 + 8 cm, to: h_1 + 24 cm, step: 2}
  notch:
    label: Вырез в левой грани || Notch in the left face
    options: {none: нет || none, rectangle: прямоугольный || rectangular, triangle: треугольный || triangular}
  b_n: {label: Глубина выреза || Depth of the notch, symbol: b_в || b_n, unit: cm, when: notch != 'none', from: 6, to: b_1 - 3 cm, step: 3}
  h_n: {label: Ширина выреза || Width of the notch, symbol: h_в || h_n, unit: cm, when: notch != 'none', from: 10, to: h_1 - 8 cm, step: 2}
  spot:
    hidden: true
    options: {left: левый угол || left corner, step: угол уступа || corner of the step, right: правый угол || right corner, face: правая грань || right face}
  side: {hidden: true, one_of: [1, -1]}
  x_load:
    label: От левой грани до силы || From the left face to the force
    symbol: a_F
    unit: cm
    signed: true
    formula: match(spot, 'left', 0 cm, 'step', b_1, b_1 + b_2)
  y_load:
    label: Ордината точки приложения силы || Ordinate of the force
    symbol: c_F
    unit: cm
    signed: true
    formula: side * match(spot, 'left', h_1 / 2, 'face', round_to(h_2 / 4, 1 cm), h_2 / 2)
require:
  - rule: h_1 < h_2
    message: Правая часть сечения выше левой. || The right part of the section is taller than the left.
  - rule: notch == 'none' or (b_n <= b_1 and h_n < h_1)
    message: Вырез помещается в левой части сечения. || The notch fits into the left part of the section.
  - rule: k_B < 0
    message: Сила приложена вне ядра сечения. || The force lies outside the kern.
well_posed:
  - abs(x_F) >= 2 cm and k_B < -0.5
  - abs(k_left - k_step) > 0.15
