given:
  a: {unit: m, from: 2, to: 4, step: 0.5}
  h: {unit: m, from: 1.5, to: 3.5, step: 0.5}
  F: {unit: kN, from: 20, to: 80, step: 10}
  F_2: {unit: kN, from: 15, to: 55, step: 10}
  sigma_adm: {like: bending/sigma_adm}
well_posed:
  # At 45° a sine taken for a cosine would go unseen.
  - a != h
  # Rounding must not decide between two angles.
  - not any(between(2 * p.A / A_req, 0.99, 1.01) for p in equal_angles)
