title: Сварной стык прокатной балки с накладками || Welded cover splice of a rolled beam
topic: girder-joints
sources: [prasol-2019/4.42]
skill: splices
steps:
  - let: process
    formula: "'manual'"
  - let: suits(p)
    formula: p.series == 'normal'
  - section: Подбор балки || Sizing the beam
  - use: simple-span
    omit: [Q, M_n]
  - use: rolled-beam-of-grade
    with: {catalogue: i_beams_parallel}
    omit: [R_un]

  - section: Усилия в стыке || Forces at the splice
  - use: span-section
    with: {x: l / 3}
    sub: "1"
  - use: flange-inertia
    with: {A_f: beam.b * beam.t, h_f: beam.h - beam.t}
    change: {I_f: {note: Полки считайте прямоугольниками. || Take the flanges as rectangles.}}
  - use: splice-moments
    with: {M: M_x, I_x: beam.Ix, h_f: beam.h}
    omit: [M_w]

  - section: Накладки || The cover plates
  - pick: t_c
    label: Толщина накладки стенки || Thickness of a web cover
    symbol: t
    unit: mm
    default: round_to(beam.s, 1 mm)
    admissible:
      - rule: (multiple_of(t_c, 1 mm) or any(p.t == t_c for p in plate_thicknesses)) and abs(t_c - beam.s) <= 1 mm
        since: 2
        was: {rule: "multiple_of(t_c, 1 mm) and abs(t_c - beam.s) <= 1 mm"}
        message: Толщина берётся по сортаменту листов и отличается от толщины стенки не больше чем на 1 мм. || The thickness is one that plate is rolled in, within 1 mm of the web's.
  - use: steel-grade
    with: {t: 2 * t_c}
    suffix: _c
    sub: c
    of: накладка пояса || flange cover
  - quantity: b_c_req
    label: Требуемая ширина накладки пояса || Required width of a flange cover
    symbol: b_{тр} || b_{req}
    unit: cm
    formula: N_f / (2 * t_c * R_y_c * gamma_c)
    mistakes:
      - id: web-cover-thickness
        formula: N_f / (t_c * R_y_c * gamma_c)
        message: Накладка пояса вдвое толще накладки стенки. || A flange cover is twice as thick as a web cover.
  - pick: b_c
    label: Принятая ширина накладки пояса || Adopted width of a flange cover
    unit: mm
    default: round_up(b_c_req, 10 mm)
    admissible:
      - rule: b_c >= 0.99 * less_overstress(b_c_req)
        message: Ширина не меньше требуемой. || The width is at least the required one.
      - rule: b_c <= beam.b - 20 mm
        message: Накладка уже полки хотя бы на 20 мм, чтобы разместить швы. || The cover is at least 20 mm narrower than the flange, to leave room for the welds.

  - section: Швы накладки пояса || Welds of a flange cover
  - use: weld-consumable
    with: {low_alloy: yes}
  - use: weld-factors
  - use: weld-plane
    with: {R_un: R_un_c}
  - quantity: k_f_req
    label: Катет, при котором расчётная длина шва равна предельной || Leg at which the weld's effective length reaches its limit
    skill: weld-groups
    unit: cm
    formula: sqrt(N_f / (2 * 85 * beta_w^2 * R_w * gamma_c))
    hint: Подставьте $l_w = 85\beta k_f$ в условие прочности двух фланговых швов. || Put $l_w = 85\beta k_f$ into the strength condition of the two side welds.
    mistakes:
      - id: one-weld
        formula: sqrt(N_f / (85 * beta_w^2 * R_w * gamma_c))
        message: Швов два, по одному вдоль каждой кромки накладки. || There are two welds, one along each edge of the cover.
      - id: beta-once
        formula: sqrt(N_f / (2 * 85 * beta_w * R_w * gamma_c))
        message: Коэффициент $\beta$ входит и в толщину шва, и в его предельную длину. || The factor $\beta$ enters both the throat and the limiting length.
  - use: weld-leg
    with: {t_1: beam.t, t_2: 2 * t_c}
  - use: weld-length
    with: {F: N_f, welds: 2}
  - quantity: l_c
    label: Полная длина накладки пояса || Whole length of a flange cover
    unit: mm
    formula: 2 * l_w + 50 mm
    mistakes:
      - id: one-side
        formula: l_w + 25 mm
        message: Накладку приваривают по обе стороны от стыка. || The cover is welded on both sides of the joint.
      - id: no-gap
        formula: 2 * l_w
        message: Швы не доводят до стыка. || The welds stop short of the joint.

  - section: Швы накладок стенки || Welds of the web covers
  - use: web-stresses
    with: {M: M_x, Q: Q_x, I_x: beam.Ix, h_w: beam.h - 2 * beam.t, t_w: beam.s}
  - quantity: T_w
    label: Усилие на единицу длины у края стенки || Force per unit length at the web's edge
    symbol: T
    unit: kN/cm
    formula: beam.s * sqrt(sigma^2 + tau^2)
    hint: Накладки передают всё, что несла бы полоска стенки единичной высоты. || The covers pass all that a strip of web of unit depth would carry.
    mistakes:
      - id: plain-sum
        formula: beam.s * (sigma + tau)
        message: Напряжения перпендикулярны и складываются геометрически. || The stresses are at right angles and add as vectors.
      - id: per-weld
        formula: beam.s * sqrt(sigma^2 + tau^2) / 2
        message: Здесь нужно всё усилие, без деления между двумя накладками. || The whole force is wanted here, not one cover's share.
  - use: flange-weld
    with: {flow: T_w}
    suffix: _w
    sub: w
    of: накладки стенки || web covers
    change: {k_f_req: {skill: splices, hint: "Усилие делят два шва, по одному с каждой стороны стенки. || Two welds share the force, one on each side of the web."}}
  - use: weld-leg
    with: {k_f_req: k_f_req_w, t_1: beam.s, t_2: t_c}
    suffix: _w
    sub: w
    of: накладки стенки || web covers

  - section: Чертёж стыка || Drawing the splice
    since: 2
    figure: layout
  - pick: b_cw
    since: 2
    key: false
    label: Ширина накладки стенки вдоль балки || Width of a web cover along the beam
    symbol: b_w
    unit: mm
    default: round_up(12 * t_c, 10 mm)
    admissible:
      - rule: between(b_cw, 12 * min(t_c, beam.s), round_up(15 * max(t_c, beam.s), 10 mm))
        message: Ширина накладки — от 12 до 15 толщин стенки. || The cover is 12 to 15 web thicknesses wide.
