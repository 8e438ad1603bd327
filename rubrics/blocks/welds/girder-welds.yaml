# The flange welds and the mid-depth seam of section G3 in a low-alloy steel, under a shear and a local load.
params: {t: mm, grade: any, Q: kN, F: kN, cross_beam: any, gamma_c: 1, cold: any}
steps:
  - section: Сечение || The section
  - let: t_f
    formula: 2 * t
  - use: girder-section
    with: {h_w: 140 * t, t_w: t, b_f: 40 * t}
    omit: [h, A, W_x]
    change: {S_f: {key: true}}
  - section: Материалы || Materials
  - use: steel-grade
    with: {t: t_f}
    omit: [R_y]
    of: меньшее для пояса и стенки || the lower of flange and web
  - use: weld-consumable
    with: {low_alloy: yes}
  - use: weld-factors
  - use: weld-plane
  - section: Поясные швы || Flange welds
  - use: shear-flow
    with: {local: yes, b_loc: cross_beam.b}
  - use: flange-weld
  - use: weld-leg
    with: {t_1: t, t_2: t_f}
    change: {k_f_max: {key: true}}
  - section: Продольный стык стенки || The lengthwise web seam
  - use: steel-grade
    omit: [R_un]
    of: стенка || web
  - use: steel-shear-strength
  - use: girder-web-seam
    with: {t_w: t}
