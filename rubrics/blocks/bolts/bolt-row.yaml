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
      - id: all-at-full-distance
        since: 2
        formula: floor(n / 2) * rho_max^2
        message: У каждой пары болтов своё расстояние. || Each pair of bolts has its own distance.
      - id: half-distances
        since: 2
        formula: rho_max^2 * n * (n + 1) / (24 * (n - 1))
        message: Расстояния берут между парными болтами, а не от оси. || The distances are between paired bolts, not from the axis.
      - id: sum-squared
        since: 2
        formula: (rho_max * floor(n / 2) * ceil(n / 2) / (n - 1))^2
        message: Складывают квадраты расстояний, а не возводят в квадрат их сумму. || The squares of the distances are added; their sum is not squared.
      - id: squares-left-out
        since: 2
        formula: rho_max * floor(n / 2) * ceil(n / 2) / (n - 1) * 1 cm
        message: Расстояния нужно возвести в квадрат. || The distances must be squared.
      - id: pairs-counted-twice
        since: 2
        formula: rho_max^2 * n * (n + 1) / (3 * (n - 1))
        message: Каждую пару болтов одного ряда считают один раз. || Each pair of bolts in one row is counted once.
