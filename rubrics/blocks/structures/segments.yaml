# The boundaries of n segments, no more than `most`, of lengths l[j]. Segment j runs from z(j - 1) to z(j).
params: {n: 1, most: {unit: 1, default: 4}, l: any}
steps:
  - for: j
    to: n
    max: most
    steps:
      - {let: boundary, symbol: z_<j>, unit: m, formula: "sum(l[i] for i in 1..j)"}
  - let: z(i)
    formula: if(i == 0, 0 m, boundary[i])
    export: true
