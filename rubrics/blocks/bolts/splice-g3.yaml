# Section G3 and the shares of a splice's moment.
params: {t: mm, M: kN*m}
steps:
  - {let: h_w, symbol: h_w, unit: mm, formula: 140 * t, export: true}
  - {let: t_f, symbol: t_f, unit: mm, formula: 2 * t, export: true}
  - section: Усилия в стыке || Forces at the splice
  - use: girder-section
    with: {t_w: t, b_f: 40 * t}
    omit: [h, A, W_x, S_f, S_x]
  - use: flange-inertia
  - use: splice-moments
    with: {t_cover: t_f, area_share: 2 * A_f / (2 * A_f + h_w * t)}
