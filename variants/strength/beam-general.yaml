given:
  a: {unit: m, from: 1.5, to: 3, step: 0.5}
  b: {unit: m, from: 2, to: 4, step: 0.5}
  c: {unit: m, from: 1, to: 3, step: 0.5}
  d: {unit: m, from: 1, to: 2, step: 0.5}
  F: {unit: kN, from: 10, to: 50, step: 5}
  F_2: {unit: kN, from: 6, to: 24, step: 2}
  alpha: {unit: deg, one_of: [30, 40, 50, 60]}
  M: {unit: kN*m, from: 10, to: 40, step: 5}
  q: {unit: kN/m, from: 8, to: 20, step: 2}
  q_2: {unit: kN/m, from: 5, to: 25, step: 5}
  sigma_adm: {like: bending/sigma_adm}
well_posed:
  - q != q_2
  - has_clear_diagrams
  - M_max > 15 [kN*m]
  # Rounding must not decide between two profiles.
  - not any(between(p.Wx / W_req, 0.98, 1.01) for p in i_beams)
