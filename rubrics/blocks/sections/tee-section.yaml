# A tee of two rectangles whose neutral axis lies in the stem. Distances run from the flange's outer face.
params: {b_f: mm, t_f: mm, h_w: mm, t_w: mm}
skill: steel-section
steps:
  - {quantity: A_f, label: Площадь полки || Area of the flange, unit: cm^2, key: false, formula: b_f * t_f}
  - {quantity: A_w, label: Площадь стенки тавра || Area of the stem, unit: cm^2, key: false, formula: h_w * t_w}
  - {quantity: A, label: Площадь тавра || Area of the tee, unit: cm^2, formula: A_f + A_w}
  - quantity: y_c
    label: Расстояние от наружной грани полки до центра тяжести || Distance from the flange's outer face to the centroid
    unit: cm
    formula: (A_f * t_f / 2 + A_w * (t_f + h_w / 2)) / A
    mistakes:
      - id: flange-thickness-left-out
        formula: (A_f * t_f / 2 + A_w * h_w / 2) / A
        message: Центр стенки отстоит от наружной грани ещё и на толщину полки. || The stem's centre lies a further flange thickness from the outer face.
      - id: from-stem-tip
        formula: (A_f * (h_w + t_f / 2) + A_w * h_w / 2) / A
        message: Это расстояние от свободного края стенки. || That is the distance from the stem's free edge.
      - id: mid-depth
        since: 2
        formula: (t_f + h_w) / 2
        message: "Тавр несимметричен: центр тяжести не посередине высоты. || A tee is unsymmetric: its centroid is not at mid-depth."
  - quantity: I_x
    label: Момент инерции тавра || Second moment of area of the tee
    unit: cm^4
    formula: b_f * t_f^3 / 12 + A_f * (y_c - t_f / 2)^2 + t_w * h_w^3 / 12 + A_w * (t_f + h_w / 2 - y_c)^2
    mistakes:
      - id: no-stem-shift
        formula: b_f * t_f^3 / 12 + A_f * (y_c - t_f / 2)^2 + t_w * h_w^3 / 12
        message: Центр стенки не лежит на нейтральной оси, и переносный момент есть и у неё. || The stem's centre is off the neutral axis, so it has a parallel-axis term too.
      - id: transfer-terms-left-out
        since: 2
        formula: b_f * t_f^3 / 12 + t_w * h_w^3 / 12
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
      - id: own-inertia-left-out
        since: 2
        formula: A_f * (y_c - t_f / 2)^2 + A_w * (t_f + h_w / 2 - y_c)^2
        message: Учтён только перенос осей; нужны и собственные моменты инерции частей. || Only the parallel-axis terms are counted; the parts' own moments are needed too.
      - id: about-outer-face
        since: 2
        formula: b_f * t_f^3 / 3 + t_w * h_w^3 / 12 + A_w * (t_f + h_w / 2)^2
        message: Расстояния отсчитывают от центральной оси, а не от грани полки. || Distances are measured from the central axis, not from the flange's face.
  - quantity: y_max
    symbol: y_{\max}
    label: Расстояние от нейтральной оси до края стенки || Distance from the neutral axis to the stem's edge
    unit: cm
    key: false
    formula: t_f + h_w - y_c
  - quantity: W_min
    symbol: W_{\min}
    label: Наименьший момент сопротивления || Least section modulus
    unit: cm^3
    formula: I_x / y_max
    mistakes:
      - id: nearer-fibre
        formula: I_x / y_c
        message: Наименьший момент сопротивления даёт самое удалённое волокно — край стенки. || The farthest fibre, at the stem's edge, gives the least modulus.
      - id: half-depth
        since: 2
        formula: 2 * I_x / (t_f + h_w)
        message: "Тавр несимметричен: крайнее волокно не на половине высоты. || A tee is unsymmetric: its farthest fibre is not at half the depth."
  - quantity: S_x
    label: Статический момент части сечения по одну сторону от нейтральной оси || First moment of the part on one side of the neutral axis
    unit: cm^3
    formula: t_w * y_max^2 / 2
    also: [A_f * (y_c - t_f / 2) + t_w * (y_c - t_f)^2 / 2]
    mistakes:
      - id: flange-only
        formula: A_f * (y_c - t_f / 2)
        message: Не учтена часть стенки между полкой и осью. || The stem between the flange and the axis is left out.
