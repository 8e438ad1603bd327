# The sizes that a drawing of a bolted splice of section G3 needs, for the counts that the student has adopted.
params: {t: mm, h_w: mm, d_bolt: mm, n_f: 1, n_new: 1, a_w_new: mm, rho_max_new: cm}
skill: splices
steps:
  - {let: b_f, symbol: b_f, unit: mm, formula: 40 * t}
  - {let: edge_most, formula: "min(4 * d_bolt, 16 * t)"}
  - {let: gauge_most, formula: "min(12 * d_bolt, 36 * t)"}
  # The middle pair of lines stands on either side of the web.
  - {let: gauge_least, formula: "max(2.5 * d_bolt, t + 3 * d_bolt)"}
  - section: Чертёж накладки пояса || Drawing a flange cover
    figure: flange_layout
  - pick: n_lines
    label: Число продольных рядов болтов || Lengthwise lines of bolts
    symbol: m
    unit: 1
    key: false
    default: max(round_up((b_f - 2 * edge_most) / gauge_most + 1, 2), min(round_down((b_f - 3 * d_bolt) / gauge_least + 1, 2), round_up(n_f / 6, 2)))
    admissible:
      - rule: multiple_of(n_lines, 2) and n_lines >= 2
        message: Ряды стоят симметрично по обе стороны от стенки, поэтому их число чётное. || The lines stand symmetrically on both sides of the web, so their number is even.
      - rule: (n_lines - 1) * gauge_least + 3 * d_bolt <= b_f
        message: Столько рядов не помещается на ширине пояса. || So many lines do not fit across the flange.
      - rule: (n_lines - 1) * gauge_most + 2 * edge_most >= b_f
        message: При таком числе рядов они окажутся слишком далеко друг от друга или от кромок. || So few lines would be too far from each other or from the edges.
  - pick: g_f
    label: Расстояние между продольными рядами || Distance between the lines
    symbol: g
    unit: mm
    key: false
    default: clamp(round_down((b_f - 4 * d_bolt) / (n_lines - 1), 5 mm), max(gauge_least, (b_f - 2 * edge_most) / (n_lines - 1)), gauge_most)
    admissible:
      - rule: g_f >= gauge_least
        message: Средним рядам мешает стенка, или ряды стоят слишком тесно. || The web is in the way of the middle lines, or the lines are too close.
      - rule: g_f <= gauge_most
        message: Шаг не больше допускаемого конструктивными требованиями. || The pitch is within the detailing limit.
      - rule: between((b_f - (n_lines - 1) * g_f) / 2, 1.5 * d_bolt, edge_most)
        message: Крайние ряды слишком близки к кромкам пояса или слишком далеки от них. || The outer lines are too near the flange's edges, or too far from them.
  - quantity: c_side
    label: Расстояние от крайнего ряда до кромки || Distance from an outer line to the edge
    symbol: e_f
    unit: mm
    formula: (b_f - (n_lines - 1) * g_f) / 2
    mistakes:
      - id: both-edges
        formula: b_f - (n_lines - 1) * g_f
        message: Остаток ширины делится между двумя кромками. || The rest of the width is shared between two edges.
  - quantity: n_cross
    label: Число поперечных рядов по одну сторону от стыка || Cross rows on one side of the joint
    symbol: r
    unit: 1
    exact: true
    formula: ceil(n_f / n_lines)
    note: Ближайший к стыку ряд всегда полный, последний может быть неполным. || The row next to the joint is always full; the last may be short.
    mistakes:
      - id: rounded-down
        when: not multiple_of(n_f, n_lines)
        formula: floor(n_f / n_lines)
        message: Оставшимся болтам нужен ещё один ряд. || The bolts left over need one more row.
  - use: splice-cover-length
    with: {rows: n_cross, t_out: 2 * t}
    suffix: _f
    sub: f
    of: пояс || flange

  - section: Чертёж накладки стенки || Drawing a web cover
    figure: web_layout
  - use: splice-cover-length
    with: {rows: 2, t_out: t}
    suffix: _w
    sub: w
    of: стенка || web
  - pick: c_top
    label: Расстояние от крайнего болта до верхней кромки накладки || Distance from the outermost bolt to the cover's top edge
    symbol: e_w
    unit: mm
    key: false
    default: min(round_up(1.5 * d_bolt, 5 mm), 8 * t, floor(a_w_new / 2 mm) * 1 mm)
    admissible:
      - rule: c_top >= min(1.5 * d_bolt, floor(a_w_new / 2 mm) * 1 mm)
        message: Болт стоит слишком близко к кромке. || The bolt is too near the edge.
      - rule: c_top <= min(4 * d_bolt, 8 * t)
        message: До края не больше четырёх диаметров и восьми толщин, иначе край отойдёт. || The edge is at most four diameters and eight thicknesses away, or it will lift.
      - rule: c_top <= a_w_new / 2
        message: Накладка должна поместиться между поясами. || The cover must fit between the flanges.
  - quantity: h_cover
    label: Высота накладки стенки || Depth of a web cover
    symbol: h_c
    unit: mm
    tolerance: 0.5%
    formula: rho_max_new + 2 * c_top
    mistakes:
      - id: one-edge
        formula: rho_max_new + c_top
        message: Кромки две, верхняя и нижняя. || There are two edges, the top and the bottom.
