# Cramer's rule for one to three equations: the sum over k of a(i, k) * unknown[k] equals b(i).
params: {size: 1, a: any, b: any}
steps:
  # The matrix with its column c replaced by the right-hand sides; c = 0 leaves it as it is.
  - let: entry(i, k, c)
    formula: if(k == c, b(i), a(i, k))
  - let: minor(i, k1, k2, c)
    formula: entry(i, k1, c) * entry(i + 1, k2, c) - entry(i, k2, c) * entry(i + 1, k1, c)
  - let: determinant(c)
    formula: entry(1, 1, c) * minor(2, 2, 3, c) - entry(1, 2, c) * minor(2, 1, 3, c) + entry(1, 3, c) * minor(2, 1, 2, c)
  - for: c
    to: size
    max: 3
    steps:
      - let: unknown
        export: true
        formula: >-
          if(c == 1 and size == 1, b(1) / a(1, 1), c <= 2 and size == 2, minor(1, 1, 2, c) / minor(1, 1, 2, 0), determinant(c) / determinant(0))
