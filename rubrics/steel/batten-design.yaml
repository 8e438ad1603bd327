title: Расчёт соединительных планок || Designing the battens
topic: built-up-columns
sources: [prasol-2019/5.22]
steps:
  - section: Размеры планок || Sizes of the battens
    skill: battens
  - use: column-length
  - let: spacing
    formula: round_to(2.2 * profile.ix, 10 mm)
  - use: given-spacing
  - quantity: l_b
    label: Расстояние между планками в свету || Clear distance between battens
    unit: cm
    formula: 2.5 * b
  - pick: h_s
    label: Высота планки || Depth of a batten
    unit: cm
    note: Начните с $0{,}5b$; если швы не пройдут, вернитесь и увеличьте высоту. || Start from $0.5b$; if the welds fail, come back and deepen the batten.
    admissible:
      - rule: between(h_s, 0.45 * b, 1.25 * b)
        message: Высота планки — от половины ширины колонны до величины немного больше ширины. || A batten is from half the column's width deep to a little over that width.
        loose: true
    try: {from: 0.5 * b, to: 1.25 * b, step: 2 cm, until: u_weld <= 0.975}
  - use: batten-thickness
    with: {t_aim: "min(profile.t, 12 mm)"}
  - use: batten-pitch


  - section: Гибкость относительно свободной оси || Slenderness about the free axis
  - use: two-branches
  - use: branch-radius
  - use: batten-inertia
  - use: batten-slenderness
  - use: built-up-capacity
  - use: batten-forces
    with: {N: N_u}
  - use: batten-welds
