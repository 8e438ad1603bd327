# A girder of one section all along: its properties, flange stability and elastic strength.
params: {M: kN*m, Q: kN, h_w: mm, t_w: mm, b_f: mm, t_f: mm, R_y: MPa, R_s: MPa, E: MPa, gamma_c: 1, gamma_c_shear: {unit: 1, default: gamma_c}}
steps:
  - section: Проверка сечения || Checking the section
  - use: girder-flange-stability
  - use: girder-section
  - use: girder-bending-check
  - use: girder-shear-check
    with: {gamma_c: gamma_c_shear}
