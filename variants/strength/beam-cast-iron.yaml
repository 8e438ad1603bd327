like: beam
given:
  n: {one_of: [3]}
  shape:
    label: Сечение || Section
    options: {tee: тавр || a tee, unequal: двутавр с разными полками || an I with unequal flanges, trough: корытное || a trough}
  b_1: {label: Ширина широкой полки || Width of the wide flange, unit: mm, from: 180, to: 280, step: 20}
  t_1: {label: Толщина широкой полки || Thickness of the wide flange, unit: mm, one_of: [30, 40, 50]}
  h_w: {label: "Высота стенки, без полок || Depth of a web without the flanges", unit: mm, from: 180, to: 320, step: 20}
  t_w: {label: Толщина одной стенки || Thickness of one web, unit: mm, one_of: [20, 20, "if(shape == 'tee', 40 mm, 20 mm)", 30]}
  b_2: {label: Ширина узкой полки || Width of the narrow flange, unit: mm, when: shape == 'unequal', from: 60, to: 100, step: 20}
  t_2: {label: Толщина узкой полки || Thickness of the narrow flange, unit: mm, when: shape == 'unequal', one_of: [20, 30]}
  sigma_t: {like: axial/sigma_t, one_of: [30, 35, 40, 45]}
  sigma_c: {like: axial/sigma_c, one_of: [90, 100, 120]}
require:
  - rule: match(shape, 'tee', t_w < b_1, 'trough', 2 * t_w < b_1, t_w < b_2 and b_2 < b_1)
    message: Стенки уже полок, а узкая полка уже широкой. || The webs are narrower than the flanges, and the narrow flange is narrower than the wide one.
well_posed:
  - has_clear_diagrams
  # Moments of both signs make both edges worth checking.
  - min(M_pos, M_neg) > 0.2 * M_largest
  - between(k_best, 0.6, 2.2) and abs(k[1] / k[2] - 1) > 10%
