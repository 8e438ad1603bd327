title: Колонна из двух двутавров, сваренных в коробку || Column of two I-beams welded into a box
topic: solid-columns
sources: [prasol-2019/example-5.1]
steps:
  - section: Подбор сечения || Choosing the section
  - use: column-effective-length
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in i_beams if N <= gamma_c * safe_force(2 * p.A, l_ef / min(p.ix, sqrt(p.iy^2 + p.b^2 / 4))))
  - use: column-choice
    with: {catalogue: i_beams, pieces: 2}
  - use: twin-beams
  - use: solid-column-check
  - use: column-mass
    key: false
  - use: column-seam
    with: {a: b / 2, t: profile.t}
