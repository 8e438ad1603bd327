title: Трёхгранная решётчатая колонна из труб || Triangular laced column of tubes
topic: built-up-columns
sources: [prasol-2019/5.13]
steps:
  - section: Подбор сечения || Choosing the section
    skill: steel-section
  - use: column-length
  - quantity: b
    label: Расстояние между осями труб || Distance between the tubes' axes
    unit: mm
    formula: 0.15 * l
  - use: snip-column
  - use: tube-rule
  - use: lacing-rule
    with: {branches: 3}
  - let: suits(p)
    formula: between(p.D, diagonal.D, b / 2)
  - let: slenderness(p)
    formula: max(sqrt(l_ef^2 / (p.i^2 + b^2 / 6) + lacing_term(28.3, 3 * p.A, diagonal.A)), b / p.i)
  - let: lightest
    formula: argmin(p.A for p in tubes_welded if between(N / (3 * p.A * R_y * gamma_c), 0.6, 1) and suits(p) and wall_ratio(p) <= 0.95 * wall_limit(R_y) and N <= gamma_c * safe_force(3 * p.A, slenderness(p)))
  - use: column-area
    with: {A_aim: 3 * lightest.A}
  - use: column-profile
    with: {catalogue: tubes_welded, pieces: 3}
  - use: tube-wall
  - use: column-branches
    with: {pieces: 3}
  - quantity: I
    label: Момент инерции сечения || Second moment of the section
    unit: cm^4
    formula: 3 * profile.I + A_b * b^2 / 2
    also:
      - A_b * b^2 / 2
    hint: У правильного треугольника момент инерции одинаков для всех центральных осей; удобнее взять ось симметрии. || A regular triangle has the same second moment about every central axis; an axis of symmetry is the easiest.
    mistakes:
      - id: three-at-half-width
        formula: 3 * profile.I + 3 * A_b * b^2 / 4
        message: Одна из труб лежит на оси симметрии и переносного момента не даёт. || One tube lies on the axis of symmetry and has no parallel-axis term.
      - id: three-at-full-radius
        since: 2
        formula: 3 * profile.I + A_b * b^2
        message: Нужны расстояния труб до оси, а не до центра сечения. || The tubes' distances from the axis are needed, not from the section's centre.
      - id: two-tubes-doubled
        since: 2
        formula: 3 * profile.I + 2 * A_b * b^2
        message: Трубы отстоят от оси меньше, чем друг от друга. || The tubes are nearer to the axis than to one another.
  - use: lattice-shaft
    with: {branches: 3, i_branch: profile.i, A_d: diagonal.A, i_d: diagonal.i, gamma_c_d: gamma_c}
