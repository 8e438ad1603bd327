title: Колонна из двух швеллеров, сваренных в коробку || Column of two channels welded into a box
topic: solid-columns
sources: [prasol-2019/5.6]
steps:
  - section: Подбор сечения || Choosing the section
  - use: column-length
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in channels if N <= gamma_c * safe_force(2 * p.A, l_ef / min(p.ix, sqrt(p.iy^2 + (p.b - p.z0)^2))))
  - use: column-choice
    with: {catalogue: channels, pieces: 2}
  - use: channel-box
  - use: solid-column-check
  - use: column-mass
  - use: column-seam
    with: {a: b / 2, t: profile.t}
