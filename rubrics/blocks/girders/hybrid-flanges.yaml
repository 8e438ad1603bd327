params: {M: kN*m, I_req: cm^4, h_w: mm, t_w: mm, t_f_trial: cm, m_0: 1, R_yf: MPa, E: MPa, gamma_c: 1}
skill: girder-sizing
steps:
  - quantity: h_f_trial
    label: Предварительное расстояние между центрами поясов || Trial distance between the flange centroids
    symbol: h'_f
    unit: cm
    formula: h_w + t_f_trial
    key: false
  - use: hybrid-flange-area
    with: {h_f: h_f_trial}
  - use: girder-flange-plate
    with: {h_trial: h_f_trial, R_y: R_yf, narrow: yes}
    omit: [b_f_max]
