# The course's symmetric section G1, by its web thickness.
params: {t: mm}
steps:
  - {let: h_w, symbol: h_w, unit: mm, formula: 100 * t, export: true}
  - {let: b_f, symbol: b_f, unit: mm, formula: 30 * t, export: true}
  - {let: t_f, symbol: t_f, unit: mm, formula: 2 * t, export: true}
  - {let: t_w, formula: t, export: true}
  - section: Характеристики сечения || Section properties
  - use: girder-section
