# The course's unsymmetric section G2, by its web thickness.
params: {t: mm}
steps:
  - {let: h_w, symbol: h_w, unit: mm, formula: 100 * t, export: true}
  - {let: b_top, symbol: "b_{f1}", unit: mm, formula: 40 * t, export: true}
  - {let: b_bot, symbol: "b_{f2}", unit: mm, formula: 20 * t, export: true}
  - {let: t_f, symbol: t_f, unit: mm, formula: 2 * t, export: true}
  - {let: t_w, formula: t, export: true}
  - section: Характеристики сечения || Section properties
  - use: girder-section-unsymmetric
