title: Колонна трубопроводной эстакады || Column of a pipe rack
topic: solid-columns
sources: [prasol-2019/5.24]
steps:
  - section: Нагрузка и расчётная схема || Load and end conditions
    skill: column-sizing
  - quantity: N
    label: Сила на колонну || Force on a column
    unit: kN
    formula: 3 * q * s
    mistakes:
      - id: half-a-span
        formula: 3 * q * s / 2
        message: Колонна собирает нагрузку с половины каждого из двух соседних пролётов. || A column collects half of each of the two spans beside it.
      - id: load-not-tripled
        formula: q * s
        message: Погонная нагрузка на эстакаду равна $3q$. || The rack's load per unit length is $3q$.
      - id: two-spans
        since: 2
        formula: 6 * q * s
        message: На колонну приходится по половине каждого из двух пролётов. || A column collects half of each of the two spans beside it.
  - use: column-lengths
    with: {ends_x: "'fixed-free'", ends_y: "'fixed-pinned'"}


  - section: Подбор сечения || Choosing the section
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in i_beams_parallel if N <= gamma_c * safe_force(p.A, max(l_ef_x / p.ix, l_ef_y / p.iy)))
  - use: column-choice
    with: {catalogue: i_beams_parallel}
  - use: rolled-column
