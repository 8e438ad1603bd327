# `other` is the slenderness out of the lacing's plane.
params: {lambda: 1, other: {unit: 1, default: lambda}, alpha_d: 1, A: cm^2, A_d: cm^2, branches: {unit: 1, default: 2}}
skill: lacing
steps:
  - use: lacing-rule
  - quantity: lambda_ef
    label: Приведённая гибкость || Effective slenderness
    unit: 1
    formula: sqrt(lambda^2 + lacing_term(alpha_d, A, A_d))
    hint: Податливость решётки увеличивает гибкость в плоскости решётки. || The lacing's give adds to the slenderness in the plane of the lacing.
    mistakes:
      - id: term-subtracted
        formula: sqrt(lambda^2 - lacing_term(alpha_d, A, A_d))
        message: Слагаемое вычитают при подборе ширины, а при проверке прибавляют. || The term is subtracted when sizing, but added when checking.
      - id: one-diagonal
        formula: sqrt(lambda^2 + 2 * lacing_term(alpha_d, A, A_d))
        when: branches == 2
        message: В сечение колонны попадают раскосы двух граней. || A section of the column cuts the diagonals of two faces.
      - id: other-plane
        formula: sqrt(other^2 + lacing_term(alpha_d, A, A_d))
        when: other != lambda
        message: Взята гибкость из плоскости решётки, а нужна гибкость относительно свободной оси. || That slenderness is out of the lacing's plane; the one about the free axis is wanted.
      - id: lacing-left-out
        since: 2
        formula: lambda
        message: "Не учтена податливость решётки: нужна приведённая гибкость. || The lacing's flexibility is left out: the effective slenderness is needed."
      - id: diagonals-doubled
        since: 2
        formula: sqrt(lambda^2 + lacing_term(alpha_d, A, A_d) / 2)
        message: Проверьте, сколько раскосов входит в формулу при вашем числе ветвей. || Check how many diagonals the formula takes for your number of branches.
      - id: two-branch-formula
        since: 2
        formula: sqrt(lambda^2 + alpha_d * A / (2 * A_d))
        when: branches == 3
        message: Это формула для двухветвевой колонны. || That is the formula for a column of two branches.
      - id: four-branch-formula
        since: 2
        formula: sqrt(lambda^2 + alpha_d * A / A_d)
        when: branches == 3
        message: Это формула для четырёхгранной колонны. || That is the formula for a column of four faces.
