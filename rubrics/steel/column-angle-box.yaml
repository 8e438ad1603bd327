title: Колонна из двух уголков, сваренных в коробку || Column of two angles welded into a box
topic: solid-columns
sources: [prasol-2019/5.5]
steps:
  - section: Подбор сечения || Choosing the section
    skill: steel-section
  - use: column-length
  - use: snip-column
  - let: arm(p)
    formula: sqrt(2) * ((p.b + p.t) / 2 - p.z0)
  - let: lightest
    formula: argmin(p.A for p in equal_angles if N <= gamma_c * safe_force(2 * p.A, l_ef / min(p.imax, sqrt(p.imin^2 + arm(p)^2))))
  - use: column-choice
    with: {catalogue: equal_angles, pieces: 2}
  - use: column-branches
  - quantity: a
    label: Расстояние от центра сечения до центра тяжести уголка || Distance from the section's centre to an angle's centroid
    unit: cm
    formula: arm(profile)
    hint: Центр тяжести уголка лежит на диагонали квадрата. || An angle's centroid lies on the square's diagonal.
    mistakes:
      - id: along-the-side
        formula: arm(profile) / sqrt(2)
        message: Это проекция на сторону квадрата, а нужно расстояние по диагонали. || That is the projection on a side; the distance along the diagonal is wanted.
      - id: wall-left-out
        since: 2
        formula: sqrt(2) * (profile.b / 2 - profile.z0)
        message: Сторона коробки больше полки уголка на его толщину. || The box's side is longer than an angle's leg by its thickness.
      - id: from-the-heel
        since: 2
        formula: sqrt(2) * profile.z0
        message: Это расстояние от обушка, а нужно от центра сечения. || That is the distance from the heel; the section's centre is wanted.
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Second moment about $x$
    unit: cm^4
    formula: 2 * profile.Imax
    mistakes:
      - id: leg-axis
        formula: 2 * profile.Ix
        message: "Ось $x$ проходит через обушки: это главная ось уголка, а не ось, параллельная полке. || The $x$ axis runs through the heels: it is a principal axis of the angle, not one parallel to a leg."
      - id: transfer-added
        since: 2
        formula: 2 * (profile.Imax + profile.A * a^2)
        message: "Центры тяжести уголков лежат на оси $x$: переноса осей нет. || The angles' centroids lie on the axis $x$, so there is no parallel-axis term."
  - use: column-radius
    with: {I: I_x}
    suffix: _x
    sub: x
    of: ось $x$ || axis $x$
  - use: branch-inertia
    with: {I_b: profile.Imin, b: 2 * a}
  - use: solid-column-check
  - use: column-mass
  - use: column-seam
    with: {t: profile.t}
