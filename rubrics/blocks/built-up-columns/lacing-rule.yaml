# Table 7 of SNiP II-23-81*: what the diagonals' strain adds to the squared slenderness; `one` is the area of one diagonal.
params: {branches: {unit: 1, default: 2}}
steps:
  - let: lacing_term(alpha, area, one)
    formula: if(branches == 2, alpha * area / (2 * one), branches == 3, 2 * alpha * area / (3 * one), alpha * area / one)
    export: true
