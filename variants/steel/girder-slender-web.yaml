given:
  l: {like: steel/l, one_of: [12, 13.5, 15, 16.5, 18]}
  g: {label: Постоянная расчётная нагрузка || Permanent design load, unit: kN/m, from: 14, to: 26, step: 1}
  p: {label: Временная расчётная нагрузка || Variable design load, unit: kN/m, from: 1.4 * g, to: 2 * g, step: 1}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0, one_of: [400, 450]}
  R_y: {like: steel/Ry, from: 240, to: 280}
  R_s: {like: steel/Rs}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  l_brace: {label: Расстояние между связями сжатого пояса || Distance between the braces of the top flange, symbol: l_b, unit: m, default: 1.5}
