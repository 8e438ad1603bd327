like: beam
given:
  sigma_adm: {like: bending/sigma_adm}
  tau_adm: {label: Допускаемое касательное напряжение || Allowable shear stress, symbol: '[\tau]', unit: MPa, formula: "round_to(0.6 * sigma_adm, 5 MPa)"}
  k: {label: Отношение высоты прямоугольника к ширине || Ratio of the rectangle's depth to its width, one_of: [1.5, 2, 2.5, 3]}
  theory:
    label: Теория прочности || Failure criterion
    options:
      third: третья (наибольших касательных напряжений) || Tresca (largest shear stress)
      fourth: четвёртая (энергетическая) || von Mises (distortion energy)
well_posed:
  - has_clear_diagrams
  # The section for the equivalent stress is plain to see, and both stresses count in it.
  - M_c > 0.5 * M_max and Q_c > 0.25 * Q_max
  - all(is_clear(M_start[j]) and is_clear(M_end[j]) for j in 1..4 if j <= n)
  - abs(beam.Wx / W_req - 1) > 1%
  - not any(between(p.Wx / W_req, 0.98, 1) for p in i_beams)
