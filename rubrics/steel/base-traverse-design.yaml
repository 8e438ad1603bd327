title: База с траверсами || Base with traverses
topic: column-bases
sources: [prasol-2019/5.30]
steps:
  - section: Материалы || Materials
    skill: column-bases
  - use: base-concrete
    with: {grade: concrete}
  - use: steel-grade
    with: {grade: "'C235'", t: 12 mm}
    suffix: _tr
    sub: tr
    of: траверса || traverse
    change: {R_un: {mistakes: []}}
  - use: weld-materials
    with: {process: "'manual'", R_y: R_y_tr, R_un: R_un_tr}


  - section: Размеры плиты || Sizes of the plate
    skill: column-bases
  - let: width
    formula: 2 * profile.ix + 2 * profile.z0
  - quantity: b
    label: Ширина колонны по стенкам швеллеров || Width of the column over the webs
    unit: mm
    formula: width
    mistakes:
      - id: between-axes
        formula: 2 * profile.ix
        message: Это расстояние между осями ветвей; стенки лежат дальше на $z_0$ каждая. || That is the distance between the branches' axes; each web lies $z_0$ further out.
  - use: base-width
    with: {c: profile.h, t_aim: "if(N > 2000 kN, 14 mm, 12 mm)"}
  - use: base-length
  - use: base-panels
    with: {c: profile.h, t_wall: profile.s}


  - section: Толщина плиты || Thickness of the plate
    skill: column-bases
  - pick: t_trial
    symbol: t_0
    label: Ожидаемая толщина плиты || Expected thickness of the plate
    unit: mm
    note: По ней выбирают расчётное сопротивление стали. || It sets the design strength of the steel.
    admissible:
      - rule: between(t_trial, 20 mm, 100 mm)
        message: Задайтесь толщиной от 20 до 100 мм. || Assume a thickness from 20 to 100 mm.
    try: {one_of: [30, 50], until: t_pl_req <= t_most}
  - use: steel-grade
    with: {grade: "'C235'", t: t_trial}
    omit: [R_un]
    of: плита || plate
  - let: t_most
    formula: min(p.t_to for p in steel_grades if p.grade == 'C235' and p.product == 'sheet' and p.t_to >= t_trial)
  - use: base-thickness
    with: {M: M_pl, width: 1 cm}
  - use: base-plate-mass
  - use: base-traverse
    with: {t_flange: profile.t, R_y: R_y_tr}
