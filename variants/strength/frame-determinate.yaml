given:
  a: {unit: m, from: 2, to: 4, step: 0.5}
  b: {unit: m, from: 2, to: 3.5, step: 0.5}
  c: {unit: m, one_of: [1, 1.2, 1.5, 2]}
  h: {unit: m, from: 3, to: 5, step: 0.5}
  F: {unit: kN, from: 6, to: 30, step: 2}
  F_2: {unit: kN, from: 3, to: 15, step: 3}
  M: {unit: kN*m, from: 10, to: 30, step: 5}
  q: {unit: kN/m, from: 3, to: 10, step: 1}
  q_2: {unit: kN/m, from: 2, to: 6, step: 1}
  EI: {unit: kN*m^2, one_of: [30000, 40000, 50000, 60000]}
well_posed:
  - has_clear_diagrams
