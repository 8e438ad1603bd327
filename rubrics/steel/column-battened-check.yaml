title: Проверка колонны из швеллеров на планках || Checking a battened column of channels
topic: built-up-columns
sources: [prasol-2019/5.28]
steps:
  - section: Материальная ось || The material axis
  - use: column-length
  - use: material-axis
    change: {ok_stab_x: {required: false}}


  - section: Свободная ось || The free axis
    skill: battens
  - let: spacing
    formula: 2 * profile.ix
  - use: given-spacing
  - quantity: h_s
    label: Высота планки || Depth of a batten
    unit: cm
    formula: 0.5 * b
  - quantity: l_b
    label: Расстояние между планками в свету || Clear distance between battens
    unit: cm
    formula: 4 * b
  - use: batten-pitch
  - use: batten-inertia
  - use: batten-slenderness
  - use: centric-check
    with: {lambda: lambda_ef}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
    change: {ok_stab: {required: false}}
