title: Несущая способность колонны на планках || Capacity of a battened column
topic: built-up-columns
sources: [prasol-2019/5.19]
steps:
  - section: Размеры и сечение || Sizes and section
    skill: battens
  - use: column-length
  - let: spacing
    formula: round_to(2 * profile.ix, 10 mm)
  - use: given-spacing
  - quantity: h_s
    label: Высота планки || Depth of a batten
    unit: cm
    formula: 0.5 * b
  - quantity: l_s
    label: Шаг планок в осях || Pitch of the battens between centres
    unit: cm
    formula: 3 * b
  - use: batten-gap
  - use: two-branches
  - use: branch-radius


  - section: Гибкость относительно свободной оси || Slenderness about the free axis
  - use: batten-inertia
  - use: batten-slenderness
  - use: built-up-capacity
