# Table 7 of SNiP II-23-81*: what the bending of branches and battens adds to the squared slenderness.
params: {}
steps:
  - let: batten_term(k, branch)
    formula: if(k < 5, 0.82 * (1 + 1 / k) * branch^2, branch^2)
    export: true
