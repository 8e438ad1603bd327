given:
  P: {label: Сжимающая сила || Compressive force, unit: kN, from: 30, to: 250, step: 5}
  ends: {like: buckling/ends}
  l: {label: Длина стойки || Length of the post, unit: m, from: 2, to: "match(ends, 'fixed-free', 4 m, 7 m)", step: 0.1}
  section: {label: Сечение || Section, options: {rectangle: прямоугольник || rectangle, circle: круг || circle}, one_of: [rectangle, rectangle, circle]}
  ratio: {label: Отношение сторон $h/b$ || Ratio of the sides $h/b$, symbol: n, when: section == 'rectangle', one_of: [1.25, 1.5, 2, 2.5, 3]}
  sigma_adm: {like: buckling/sigma_adm, one_of: [8, 10, 12]}
require:
  - rule: section != 'rectangle' or ratio >= 1
    message: Отношение большей стороны к меньшей не меньше 1. || The ratio of the long side to the short one is at least 1.
well_posed:
  - between(lambda_max[last], 60, 175)
  - between(passes[last], 2, 4)
