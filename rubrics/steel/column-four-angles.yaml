title: Решётчатая колонна из четырёх уголков || Laced column of four angles
topic: built-up-columns
sources: [prasol-2019/5.9]
steps:
  - section: Подбор сечения || Choosing the section
    skill: steel-section
  - use: column-length
  - quantity: b
    label: Ширина колонны по обушкам || Width of the column over the heels
    unit: mm
    formula: 0.1 * l
  - use: snip-column
  - use: lacing-rule
    with: {branches: 4}
  - let: suits(p)
    formula: 2 * p.b < b
  - let: slenderness(p)
    formula: max(sqrt(l_ef^2 / (p.ix^2 + (b / 2 - p.z0)^2) + lacing_term(28.3, 4 * p.A, angle.A)), b / p.imin)
  - let: lightest
    formula: argmin(p.A for p in equal_angles if suits(p) and 4 * p.A * R_y * gamma_c > N and N <= gamma_c * safe_force(4 * p.A, slenderness(p)))
  - use: column-area
    with: {A_aim: 4 * lightest.A}
  - use: column-profile
    with: {catalogue: equal_angles, pieces: 4}
  - use: column-branches
    with: {pieces: 4}
  - quantity: I
    label: Момент инерции сечения || Second moment of the section
    unit: cm^4
    formula: 4 * (profile.Ix + A_b * (b / 2 - profile.z0)^2)
    mistakes:
      - id: centroid-at-the-heel
        formula: 4 * (profile.Ix + A_b * (b / 2)^2)
        message: "Ширина дана по обушкам: центр тяжести уголка ближе к оси на $z_0$. || The width is over the heels: an angle's centroid is $z_0$ nearer the axis."
      - id: transfer-left-out
        formula: 4 * profile.Ix
        message: Нет слагаемого за перенос осей. || The parallel-axis term is missing.
      - id: whole-width
        since: 2
        formula: 4 * (profile.Ix + A_b * (b - 2 * profile.z0)^2)
        message: Плечо уголка — половина расстояния между центрами тяжести. || An angle's arm is half the distance between the centroids.
  - use: lacing-angle
  - use: lattice-shaft
    with: {branches: 4, i_branch: profile.imin}
