# One row of `n` equally spaced bolts, `rho_max` from end to end.
params: {n: 1, rho_max: cm}
skill: splices
steps:
  - quantity: sum_rho2
    label: Сумма квадратов расстояний между парными болтами одного ряда || Sum of the squared distances between paired bolts of one row
    symbol: \sum\rho_i^2
    unit: cm^2
    formula: rho_max^2 * n * (n + 1) / (6 * (n - 1))
    note: Парные болты расположены симметрично относительно середины ряда. || Paired bolts lie symmetrically about the middle of the row.
    mistakes:
      - id: distances-to-axis
        formula: rho_max^2 * n * (n + 1) / (12 * (n - 1))
        message: Это сумма квадратов расстояний от всех болтов до оси, а нужны расстояния между парными болтами. || That sums the squared distances of all bolts to the axis; the distances between paired bolts are wanted.
      - id: outer-pair-only
        when: n > 3
        formula: rho_max^2
        message: Учтена только крайняя пара болтов. || Only the outermost pair is counted.
