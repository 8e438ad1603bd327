title: Опорный участок балки с вырезом || A coped beam end
topic: girder-capacity
sources: [prasol-2019/4.45]
steps:
  - section: Подбор балки || Sizing the beam
    skill: girder-sizing
  - {quantity: l_b, label: Пролёт второстепенной балки || Span of the secondary beam, unit: m, key: false, formula: l / 3}
  - use: simple-span
    with: {l: l_b}
    omit: [M_n]
  - {quantity: W_req, label: Требуемый момент сопротивления || Required section modulus, unit: cm^3, formula: M / R_y}
  - pick: beam
    label: Двутавр || I-beam
    table: i_beams
    admissible:
      - rule: beam.Wx >= W_req
        message: Момент сопротивления $W_x$ профиля должен быть не меньше требуемого. || The profile's modulus $W_x$ must be at least the required one.
    default: argmin(p.A for p in i_beams if p.Wx >= W_req)
  - use: girder-mass
    with: {A: beam.A, l: l_b}
    key: false

  - section: Ослабленное сечение || The coped section
    skill: steel-section
  - quantity: h_w
    label: Высота оставшейся стенки || Depth of the web that is left
    unit: cm
    formula: 0.75 * beam.h - beam.t
    mistakes:
      - {id: flange-not-subtracted, formula: 0.75 * beam.h, message: "Это высота всего тавра, вместе с полкой. || That is the depth of the whole tee, flange included."}
  - use: tee-section
    with: {b_f: beam.b, t_f: beam.t, t_w: beam.s}

  - section: Проверка у конца выреза || Checks at the end of the notch
    skill: girder-strength
  - quantity: M_c
    label: Изгибающий момент у конца выреза || Bending moment at the end of the notch
    unit: kN*m
    formula: Q * c
    also: [Q * c - q * c^2 / 2]
    mistakes:
      - {id: midspan-moment, formula: M, message: "Вырез находится у опоры, где момент создаёт лишь реакция на коротком плече. || The notch is at the support, where the moment is only the reaction on a short arm."}
  - use: girder-bending-check
    with: {M: M_c, W_x: W_min}
    change: {ok_sigma: {required: false}}
  - use: steel-shear-strength
  - use: girder-shear-check
    with: {t_w: beam.s}
    change: {ok_tau: {required: false}}
