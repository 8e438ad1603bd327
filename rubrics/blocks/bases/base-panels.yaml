# Moments in a strip 1 cm wide of a plate under a column `b` by `c`, with traverses along `b`.
params: {N: kN, b: mm, c: mm, t_tr: mm, B_pl: mm, L_pl_req: mm, f_cud: MPa, beta_w: 1, R_w: MPa, t_wall: {unit: mm, default: 0 mm}}
skill: column-bases
steps:
  # The reference plate is also long enough for the horizontal welds at their greatest leg.
  - let: L_for_welds
    formula: (0.5 * N / (beta_w * R_w * round_down(1.2 * t_tr, 1 mm)) + b + 3 cm) / 2
  - pick: L_pl
    symbol: L
    label: Длина плиты || Plate length
    unit: mm
    admissible:
      - rule: L_pl >= 0.98 * less_overstress(L_pl_req)
        since: 2
        was: {rule: L_pl >= 0.97 * L_pl_req}
        message: Длина плиты не меньше требуемой. || The plate is at least as long as required.
      - rule: L_pl > b + 2 cm
        message: Плита должна выступать за колонну. || The plate must project beyond the column.
      - rule: L_pl <= 1.6 * max(L_pl_req, b + 80 mm, L_for_welds)
        message: Плита намного длиннее, чем нужно. || The plate is far longer than needed.
        loose: true
    default: round_up(max(L_pl_req, b + 80 mm, L_for_welds), 10 mm)
  - use: base-pressure


  - section: Моменты в плите || Moments in the plate
    note: Моменты считают для полосы шириной 1 см. Стороны участка внутри колонны равны её габаритам. || Moments are for a strip 1 cm wide. The panel inside the column is taken at the column's overall sizes.
    figure: plan
  - quantity: ratio_4
    symbol: b_0/c_0
    label: Отношение длинной стороны к короткой на участке внутри колонны || Long side over short side of the panel inside the column
    unit: 1
    formula: max(b, c) / min(b, c)
    mistakes:
      - id: clear-size
        since: 2
        when: t_wall > 0
        formula: max(b - 2 * t_wall, c) / min(b - 2 * t_wall, c)
        message: Участок взят в свету между стенками, а по условию его стороны равны габаритам колонны. || The panel is taken in the clear between the webs, but the statement gives it the column's overall sizes.
  - quantity: alpha_4
    symbol: \alpha
    label: Коэффициент для пластинки, опёртой по четырём сторонам || Coefficient of a panel on four sides
    unit: 1
    formula: if(ratio_4 > 2, 0.125, interpolate(prasol_5_1, ratio_4, 'alpha'))
    mistakes:
      - id: strip-coefficient
        since: 2
        formula: 0.125
        when: ratio_4 <= 2
        message: Как балку участок считают только при отношении сторон больше двух. || A panel is taken as a beam only where its sides' ratio is over two.
  - quantity: M_pl4
    symbol: M_4
    label: Момент на участке, опёртом по четырём сторонам || Moment in the panel on four sides
    unit: kN*cm
    formula: alpha_4 * q_b * min(b, c)^2 * 1 cm
    mistakes:
      - id: long-side
        formula: alpha_4 * q_b * max(b, c)^2 * 1 cm
        message: В формулу входит короткая сторона участка. || The formula takes the panel's short side.
      - id: clear-size
        since: 2
        when: t_wall > 0 and b - 2 * t_wall < c
        formula: alpha_4 * q_b * min(b - 2 * t_wall, c)^2 * 1 cm
        message: Участок взят в свету между стенками, а по условию его стороны равны габаритам колонны. || The panel is taken in the clear between the webs, but the statement gives it the column's overall sizes.
      - id: simple-span
        since: 2
        formula: q_b * min(b, c)^2 / 8 * 1 cm
        when: ratio_4 <= 2
        message: Участок опёрт на четыре стороны, а не на две. || The panel rests on four sides, not on two.
  - quantity: b_3
    label: Вылет участка, опёртого по трём сторонам || Depth of the panel on three sides
    unit: cm
    formula: (L_pl - b) / 2
    mistakes:
      - id: both-ends
        formula: L_pl - b
        message: Плита выступает за колонну с двух сторон. || The plate projects beyond the column at both ends.
  - quantity: ratio_3
    symbol: b_3/h
    label: Отношение вылета к длине свободного края || That depth over the length of the free edge
    unit: 1
    formula: b_3 / c
    key: false
  - let: beta_3
    symbol: \beta
    formula: if(ratio_3 > 2, 0.133, interpolate(prasol_5_2, max(ratio_3, 0.5), 'beta'))
  - quantity: M_pl3
    symbol: M_3
    label: Момент на участке, опёртом по трём сторонам || Moment in the panel on three sides
    unit: kN*cm
    formula: if(ratio_3 < 0.5, q_b * b_3^2 / 2 * 1 cm, beta_3 * q_b * c^2 * 1 cm)
    hint: Если вылет меньше половины свободного края, участок считают консолью; иначе коэффициент берут из таблицы. || A panel less than half as deep as its free edge is a cantilever; otherwise its coefficient comes from the table.
    mistakes:
      - id: depth-for-free-edge
        formula: beta_3 * q_b * b_3^2 * 1 cm
        when: ratio_3 >= 0.5
        message: С табличным коэффициентом в квадрат возводят длину свободного края. || With the table's coefficient it is the free edge that is squared.
      - id: simple-span
        formula: q_b * b_3^2 / 8 * 1 cm
        when: ratio_3 < 0.5
        message: Этот участок — консоль, а не балка на двух опорах. || This panel is a cantilever, not a simple span.
      - id: table-out-of-range
        since: 2
        formula: 0.06 * q_b * c^2 * 1 cm
        when: ratio_3 < 0.5
        message: При таком отношении сторон участок считают как консоль, а не по таблице. || With sides in this ratio the panel is taken as a cantilever, not from the table.
  - quantity: c_pl
    symbol: c
    label: Свес плиты за траверсу || Overhang of the plate beyond a traverse
    unit: cm
    formula: (B_pl - c - 2 * t_tr) / 2
    key: false
    mistakes:
      - id: traverses-left-out
        since: 2
        formula: (B_pl - c) / 2
        message: Свес отсчитывают от наружной грани траверсы. || The overhang is measured from the traverse's outer face.
  - quantity: M_pl1
    symbol: M_1
    label: Момент в свесе || Moment in the overhang
    unit: kN*cm
    formula: q_b * c_pl^2 / 2 * 1 cm
    mistakes:
      - id: overhang-not-squared
        formula: q_b * c_pl / 2 * 1 [cm^2]
        message: Вылет консоли входит в квадрате; в пособии квадрат потерян. || A cantilever's length is squared; the manual loses the square.
      - id: simple-span
        since: 2
        formula: q_b * c_pl^2 / 8 * 1 cm
        message: Свес плиты работает как консоль. || The overhang works as a cantilever.
  - quantity: M_pl
    symbol: M_{max}
    label: Наибольший момент в плите || Greatest moment in the plate
    unit: kN*cm
    formula: max(M_pl4, M_pl3, M_pl1)
    mistakes:
      - id: moments-added
        formula: M_pl4 + M_pl3 + M_pl1
        message: Моменты действуют на разных участках и не складываются. || The moments act in different panels and do not add up.
