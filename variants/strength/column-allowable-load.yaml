given:
  material: {label: Материал || Material, options: {wood: сосна || pine, St3: сталь Ст3 || steel St3}}
  section:
    label: Сечение || Section
    options: {square: квадрат || square, rectangle: прямоугольник || rectangle, circle: круг || circle, ring: кольцо || ring}
    one_of: [square, rectangle, circle, "if(material == 'wood', 'rectangle', 'ring')"]
  least: {hidden: true, unit: cm, formula: "if(material == 'wood', 10 cm, 5 cm)"}
  a: {label: Сторона квадрата || Side of the square, unit: cm, when: section == 'square', from: least, to: 2.2 * least, step: 1}
  b: {label: Ширина сечения || Width of the section, unit: cm, when: section == 'rectangle', from: least, to: 2.4 * least, step: 1}
  h: {label: Высота сечения || Height of the section, unit: cm, when: section == 'rectangle', from: least, to: 2.4 * least, step: 1}
  d: {label: Диаметр || Diameter, unit: cm, when: section == 'circle' or section == 'ring', from: 1.2 * least, to: 2.8 * least, step: 1}
  d_in: {label: Внутренний диаметр || Bore, symbol: d_0, unit: cm, when: section == 'ring', from: 0.6 * d, to: 0.85 * d, step: 0.5}
  ends: {like: buckling/ends}
  l: {label: Длина стойки || Length of the post, unit: m, from: 1.5, to: 7, step: 0.1}
  sigma_adm: {like: buckling/sigma_adm, one_of: ["if(material == 'wood', 10 MPa, 160 MPa)", "if(material == 'wood', 12 MPa, 140 MPa)"]}
  E: {label: Модуль упругости || Young's modulus, unit: MPa, default: "if(material == 'wood', 10000 MPa, 200000 MPa)"}
require:
  - rule: section != 'ring' or d_in < d
    message: Внутренний диаметр меньше наружного. || The bore is smaller than the outer diameter.
  - rule: lambda_max <= 200
    message: Таблица коэффициентов $\varphi$ кончается на гибкости 200. || The table of $\varphi$ ends at a slenderness of 200.
well_posed:
  - between(lambda_max, 50, 170) and between(mod(lambda_max, 10), 1, 9)
  - section != 'rectangle' or max(b, h) > 1.15 * min(b, h)
