title: База в виде сплошной плиты || Slab base
topic: column-bases
sources: [prasol-2019/5.29]
steps:
  - section: Размеры плиты в плане || Sizes of the plate in plan
    skill: column-bases
  - use: base-concrete
    with: {grade: concrete}
  - use: base-bearing
  - quantity: b
    label: Сторона сечения колонны || Side of the column's section
    unit: mm
    formula: 30 * d
  - quantity: B_req
    symbol: B_{тр} || B_{req}
    label: Требуемая сторона плиты || Required side of the plate
    unit: mm
    formula: sqrt(N / f_cud)
    mistakes:
      - id: prism-strength
        formula: sqrt(N / f_cd)
        message: Нужно сопротивление смятию, а не призменная прочность. || Use the bearing strength, not the prism strength.
  - pick: B
    label: Сторона плиты || Side of the plate
    unit: mm
    admissible:
      - rule: B >= 0.985 * less_overstress_sqrt(B_req)
        message: Сторона плиты не меньше требуемой. || The side is at least the required one.
      - rule: B >= b + 80 mm
        message: Плита выступает за каждую грань колонны не меньше чем на 40 мм. || The plate projects at least 40 mm beyond each face of the column.
      - rule: B <= 1.3 * max(B_req, b + 80 mm)
        message: Плита намного больше, чем нужно. || The plate is far larger than needed.
        loose: true
    default: round_up(max(B_req, b + 80 mm), 10 mm)
  - use: base-pressure
    with: {B_pl: B, L_pl: B}


  - section: Толщина плиты || Thickness of the plate
    skill: column-bases
  - quantity: a
    label: Вылет плиты за грань колонны || Projection of the plate beyond the column's face
    unit: cm
    formula: (B - b) / 2
    mistakes:
      - id: both-sides
        formula: B - b
        message: Плита выступает с двух сторон. || The plate projects on both sides.
  - quantity: A_t
    label: Площадь трапеции || Area of the trapezoid
    unit: cm^2
    formula: (B + b) / 2 * a
    mistakes:
      - id: rectangle
        formula: B * a
        message: Одной грани колонны достаётся трапеция, а не вся полоса плиты. || One face of the column takes a trapezoid, not the plate's whole strip.
      - id: rectangle
        since: 2
        formula: b * a
        message: "Участок — трапеция: к краю плиты он расширяется. || The part is a trapezoid: it widens towards the plate's edge."
  - quantity: e
    label: Расстояние от грани колонны до центра тяжести трапеции || Distance from the column's face to the trapezoid's centroid
    unit: cm
    formula: a * (2 * B + b) / (3 * (B + b))
    mistakes:
      - id: from-the-outer-edge
        formula: a * (B + 2 * b) / (3 * (B + b))
        message: Это расстояние от края плиты, а нужно от грани колонны. || That is the distance from the plate's edge, not from the column's face.
  - quantity: M
    label: Изгибающий момент по грани колонны || Bending moment at the column's face
    unit: kN*cm
    formula: q_b * A_t * e
    mistakes:
      - id: whole-projection
        formula: q_b * A_t * a
        message: Равнодействующая давления приложена в центре тяжести трапеции. || The pressure's resultant acts at the trapezoid's centroid.
      - id: strip-cantilever
        since: 2
        formula: q_b * B * a^2 / 2
        message: Нагрузку собирают с трапеции, а не со всей ширины плиты. || The load is gathered from the trapezoid, not from the plate's whole width.
      - id: strip-cantilever
        since: 2
        formula: q_b * b * a^2 / 2
        message: Нагрузку собирают с трапеции, а не с полосы шириной в колонну. || The load is gathered from the trapezoid, not from a strip as wide as the column.
  - use: base-thickness
    with: {width: b, may_be_thin: yes}
  - use: base-plate-mass
    with: {B_pl: B, L_pl: B}
