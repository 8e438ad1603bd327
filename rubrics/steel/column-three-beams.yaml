title: Колонна из трёх двутавров || Column of three I-beams
topic: solid-columns
sources: [prasol-2019/5.4]
steps:
  - section: Подбор сечения || Choosing the section
  - use: column-length
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in i_beams if N <= gamma_c * safe_force(3 * p.A, l_ef / sqrt((2 * p.Ix + p.Iy) / (3 * p.A))))
  - use: column-choice
    with: {catalogue: i_beams, pieces: 3}
  - use: three-beams
  - use: solid-column-check
  - use: column-mass


  - section: Швы, соединяющие двутавры || Welds between the beams
  - use: weld-materials
    with: {process: "'automatic'"}
  - use: linked-beam-welds
    with: {t_link: profile.t, process: "'automatic'"}
