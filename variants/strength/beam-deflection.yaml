like: beam
given:
  beam: {like: bending/beam}
  E: {like: bending/E}
  share: {hidden: true, one_of: [250, 300, 400, 500]}
  f_adm: {label: Допускаемый прогиб || Allowable deflection, symbol: "[f]", unit: mm, formula: "round_to(at[4] / share, 1 mm)"}
well_posed:
  - between(M_sampled / beam.Wx, 70 MPa, 165 MPa)
