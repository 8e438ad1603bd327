params: {l: m, h_t: mm}
skill: castellated-beams
steps:
  - quantity: a_post_min
    label: Наименьшая рекомендуемая длина перемычки || Shortest recommended web post
    symbol: a_{\min}
    unit: mm
    formula: 0.7 * h_t
    key: false
  - quantity: a_post_max
    label: Наибольшая рекомендуемая длина перемычки || Longest recommended web post
    symbol: a_{\max}
    unit: mm
    formula: 2 * h_t
    key: false
  - pick: a_post
    label: Длина перемычки || Length of a web post
    symbol: a
    unit: mm
    default: clamp(150 mm, round_up(a_post_min, 10 mm), round_down(a_post_max, 10 mm))
    admissible:
      - rule: between(a_post, max(a_post_min, 90 mm), a_post_max)
        message: Перемычка составляет от 0,7 до 2 высот тавра и не короче 90 мм. || A post is 0.7 to 2 tee depths long, and at least 90 mm.
  - pick: k_end
    label: Длина опорной части || Length of the support part
    symbol: k
    unit: mm
    default: 150 mm
    admissible:
      - rule: between(k_end, 0, 500 mm)
        message: Опорная часть не длиннее 500 мм. || The support part is at most 500 mm long.
  - pick: c_end
    label: Длина сплошного участка у опоры || Length of the solid end post
    symbol: c
    unit: mm
    default: 250 mm
    admissible:
      - rule: between(c_end, 250 mm, l / 10)
        message: Участок не короче 250 мм и не длиннее десятой части пролёта. || The end post is at least 250 mm and at most a tenth of the span.
  - let: run
    formula: l - 2 * c_end + a_post - 2 * k_end
  - pick: n_open
    label: Число отверстий || Number of openings
    symbol: n
    unit: 1
    default: round(run / (3 * a_post))
    admissible:
      - rule: multiple_of(n_open, 1) and between(run / n_open, 2.3 * a_post, 4.5 * a_post)
        message: Число целое и даёт шаг от 2,3 до 4,5 длины перемычки. || The number is whole and gives a pitch of 2.3 to 4.5 post lengths.
  - quantity: s_open
    label: Шаг отверстий || Pitch of the openings
    symbol: s
    unit: mm
    formula: run / n_open
    hint: Выразите шаг из уравнения для пролёта, данного в условии. || Solve the statement's equation of the span for the pitch.
    mistakes:
      - id: whole-span
        formula: l / n_open
        message: Из пролёта нужно исключить концевые участки. || The end parts must come off the span.
  - quantity: e_cut
    label: Проекция наклонного реза || Horizontal run of a sloping cut
    symbol: e
    unit: mm
    formula: s_open / 2 - a_post
    key: false
