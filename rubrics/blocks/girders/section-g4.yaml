# The course's section G4, by its web thickness.
params: {t: mm, angle: any}
steps:
  - {let: h_w, symbol: h_w, unit: mm, formula: 140 * t, export: true}
  - {let: b_f, symbol: b_f, unit: mm, formula: 40 * t, export: true}
  - {let: t_f, symbol: t_f, unit: mm, formula: 2 * t, export: true}
  - section: Характеристики сечения || Section properties
  - use: girder-section-angles
    with: {t_w: t}
