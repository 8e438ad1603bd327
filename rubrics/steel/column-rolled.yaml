title: "Колонна из прокатного двутавра: сравнение серий || Rolled column: comparing the series"
topic: solid-columns
sources: [prasol-2019/5.1]
steps:
  - section: Предварительный расчёт || First estimate
  - use: column-length
  - use: snip-column
  - let: serves(p)
    formula: N <= gamma_c * safe_force(p.A, l_ef / p.iy)
  - let: best
    formula: argmin(p.A for p in i_beams_parallel if serves(p))
  - use: column-area
    with: {A_aim: best.A}


  - section: Нормальный двутавр (Б) || Normal I-beam (B)
  - use: rolled-column-of-series
    with: {series: "'normal'"}
    suffix: _B
    change: {mass: {label: Масса стержня из двутавра серии Б || Mass of the shaft of series B}}
    sub: Б || B


  - section: Широкополочный двутавр (Ш) || Wide-flange I-beam (Sh)
  - use: rolled-column-of-series
    with: {series: "'wide'"}
    suffix: _Sh
    change: {mass: {label: Масса стержня из двутавра серии Ш || Mass of the shaft of series Sh}}
    sub: Ш || Sh


  - section: Колонный двутавр (К) || Column I-beam (K)
  - use: rolled-column-of-series
    with: {series: "'column'"}
    suffix: _K
    change: {mass: {label: Масса стержня из двутавра серии К || Mass of the shaft of series K}}
    sub: К || K


  - section: Обыкновенный двутавр || Ordinary I-beam
    skill: column-sizing
  - let: largest_beam
    formula: argmax(p.A for p in i_beams)
  - use: centric-capacity
    with: {A: largest_beam.A, lambda: l_ef / largest_beam.iy}
    suffix: _60
    sub: "60"
    of: двутавр № 60 || I-beam No. 60
    key: false
  - check: ordinary_serves
    label: В ГОСТ 8239 есть подходящий двутавр || GOST 8239 has an I-beam that will do
    formula: N <= N_u_60
    also: [N <= with_overstress(N_u_60)]
    hint: Проверьте самый крупный двутавр сортамента. || Check the largest I-beam of the catalogue.
  - when: ordinary_serves
    steps:
      - let: lightest
        formula: argmin(p.A for p in i_beams if serves(p) or p.A == largest_beam.A)
      - let: suits(p)
        formula: yes
      - use: column-profile
        with: {catalogue: i_beams}
      - use: rolled-column
        with: {l_ef_x: l_ef, l_ef_y: l_ef}
        change: {mass: {label: Масса стержня из обыкновенного двутавра || Mass of the shaft of an ordinary I-beam}}


  - section: Сравнение || Comparison
    skill: column-sizing
  - choice: lightest_series
    label: Серия, давшая самую лёгкую колонну || The series that gives the lightest column
    options: {normal: нормальные (Б) || normal (B), wide: широкополочные (Ш) || wide-flange (Sh), column: колонные (К) || column (K), ordinary: обыкновенные || ordinary}
    formula: if(ordinary_serves and mass < min(mass_B, mass_Sh, mass_K), 'ordinary', smallest('normal', mass_B, 'wide', mass_Sh, 'column', mass_K))
    hint: Сравните массы подобранных вами стержней. || Compare the masses of the shafts that you chose.
