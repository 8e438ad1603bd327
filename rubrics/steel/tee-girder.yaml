title: Балка из тавров с листовой вставкой || Girder of two tees and an insert
topic: girder-joints
sources: [prasol-2019/4.26]
skill: steel-section
steps:
  - section: Сечение || The section
  - let: h_w
    formula: 80 * t
  - quantity: h
    label: Высота сечения || Overall depth
    unit: cm
    formula: h_w + 2 * tee.h
    key: false
  - quantity: y_t
    label: Расстояние от нейтральной оси до центра тяжести тавра || Distance from the neutral axis to a tee's centroid
    unit: cm
    formula: h / 2 - tee.z0
    mistakes:
      - id: from-stem
        formula: h_w / 2 + tee.z0
        message: В сортаменте $z_0$ отсчитано от наружной грани полки. || The catalogue measures $z_0$ from the flange's outer face.
      - id: centroid-at-mid-depth
        since: 2
        formula: (h - tee.h) / 2
        message: "Центр тяжести тавра лежит не посередине его высоты: возьмите $z_0$. || A tee's centroid is not at its mid-depth: take $z_0$."
  - quantity: I_x
    label: Момент инерции сечения || Second moment of area
    unit: cm^4
    formula: t * h_w^3 / 12 + 2 * (tee.Ix + tee.A * y_t^2)
    mistakes:
      - id: one-tee
        formula: t * h_w^3 / 12 + tee.Ix + tee.A * y_t^2
        message: Тавров два. || There are two tees.
      - id: no-insert
        formula: 2 * (tee.Ix + tee.A * y_t^2)
        message: Не учтена вставка. || The insert is left out.
      - id: overall-depth-for-insert
        since: 2
        formula: t * h^3 / 12 + 2 * (tee.Ix + tee.A * y_t^2)
        message: Вставка ниже всего сечения на высоту двух тавров. || The insert is less deep than the section by the two tees.
  - section: Стыковой шов || The butt weld
  - quantity: S_t
    label: Статический момент части, которую удерживает шов || First moment of the part that the weld holds
    unit: cm^3
    formula: tee.A * y_t
    hint: Шов удерживает всё, что лежит дальше него от нейтральной оси. || A weld holds all that lies beyond it from the neutral axis.
    mistakes:
      - id: half-section
        formula: tee.A * y_t + t * h_w^2 / 8
        message: "Шов лежит не на нейтральной оси: он удерживает только тавр. || The weld is off the neutral axis: it holds the tee alone."
      - id: flange-only
        since: 2
        formula: tee.b * tee.t * (h - tee.t) / 2
        message: Шов держит весь тавр, а не одну его полку. || The weld holds the whole tee, not only its flange.
  - quantity: t_weld
    label: Расчётная толщина шва || Design thickness of the weld
    unit: mm
    formula: min(t, tee.s)
    skill: girder-joints
    mistakes:
      - id: thicker-part
        formula: max(t, tee.s)
        message: Стыковой шов не толще более тонкого элемента. || A butt weld is no thicker than the thinner part.
  - use: steel-shear-strength
  - use: girder-web-seam
    with: {S_x: S_t, t_w: t_weld}
  - section: Предельный момент || Moment capacity
  - use: girder-section
    with: {t_w: t, b_f: tee.b, t_f: tee.t, I_x: I_x, h: h}
    omit: [A_f, h_f, A, S_f, S_x]
  - use: elastic-moment
