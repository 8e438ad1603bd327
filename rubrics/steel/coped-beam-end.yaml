title: Опорный участок балки с вырезом || A coped beam end
topic: girder-capacity
sources: [prasol-2019/4.45]
steps:
  - section: Подбор балки || Sizing the beam
    skill: girder-sizing
  - use: secondary-span
  - use: rolled-beam
    with: {l: l_b}

  - section: Ослабленное сечение || The coped section
    skill: steel-section
  - quantity: h_w
    label: Высота оставшейся стенки || Depth of the web that is left
    unit: cm
    formula: 0.75 * beam.h - beam.t
    mistakes:
      - {id: flange-not-subtracted, formula: 0.75 * beam.h, message: "Это высота всего тавра, вместе с полкой. || That is the depth of the whole tee, flange included."}
      - id: both-flanges-subtracted
        since: 2
        formula: 0.75 * beam.h - 2 * beam.t
        message: "Верхняя полка срезана: вычитают только нижнюю. || The top flange is cut away: only the bottom one is taken off."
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
