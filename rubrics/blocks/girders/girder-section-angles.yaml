# A web, four equal angles with their heels at its edges, and two flange plates.
params: {h_w: mm, t_w: mm, b_f: mm, t_f: mm, angle: any}
skill: steel-section
steps:
  - quantity: A_angle
    label: Площадь одного уголка || Area of one angle
    symbol: A_L
    unit: cm^2
    formula: angle.A
    key: false
  - quantity: y_angle
    label: Расстояние от нейтральной оси до центра тяжести уголка || Distance from the neutral axis to an angle's centroid
    symbol: y_L
    unit: cm
    formula: h_w / 2 - angle.z0
    key: false
    mistakes:
      - id: heel
        formula: h_w / 2
        message: Это расстояние до обушка; центр тяжести уголка ближе к оси. || That reaches the heel; the angle's centroid is nearer the axis.
      - id: centroid-at-mid-leg
        since: 2
        formula: (h_w - angle.b) / 2
        message: "Центр тяжести уголка лежит не посередине полки: возьмите $z_0$. || An angle's centroid is not at the middle of its leg: take $z_0$."
      - id: from-the-toe
        since: 2
        formula: h_w / 2 - angle.b + angle.z0
        message: Расстояние $z_0$ отсчитывают от обушка, а не от пера. || The distance $z_0$ is measured from the heel, not from the toe.
  - quantity: y_f
    label: Расстояние от нейтральной оси до центра поясного листа || Distance from the neutral axis to a flange plate's centroid
    unit: cm
    formula: (h_w + t_f) / 2
    key: false
  - quantity: I_x
    label: Момент инерции сечения брутто || Gross second moment of area
    unit: cm^4
    formula: t_w * h_w^3 / 12 + 4 * (angle.Ix + A_angle * y_angle^2) + 2 * b_f * t_f * y_f^2
    hint: Сложите моменты инерции стенки, четырёх уголков и двух листов. || Add up the web, four angles and two plates.
    mistakes:
      - id: two-angles
        formula: t_w * h_w^3 / 12 + 2 * (angle.Ix + A_angle * y_angle^2) + 2 * b_f * t_f * y_f^2
        message: "Уголков четыре: по два в каждом поясе. || There are four angles, two in each flange."
      - id: no-angle-shift
        formula: t_w * h_w^3 / 12 + 4 * angle.Ix + 2 * b_f * t_f * y_f^2
        message: Не учтены переносные моменты уголков. || The angles' parallel-axis terms are missing.
      - id: angles-left-out
        since: 2
        formula: t_w * h_w^3 / 12 + 2 * b_f * t_f * y_f^2
        message: Не учтены поясные уголки. || The flange angles are left out.
  - quantity: S_plate
    label: Статический момент поясного листа || First moment of one flange plate
    symbol: S_p
    unit: cm^3
    formula: b_f * t_f * y_f
    mistakes:
      - id: with-angles
        formula: b_f * t_f * y_f + 2 * A_angle * y_angle
        message: Это соединение удерживает только лист, без уголков. || This joint holds the plate alone, without the angles.
  - quantity: S_f
    label: Статический момент листа с двумя уголками || First moment of a plate with its two angles
    unit: cm^3
    formula: b_f * t_f * y_f + 2 * A_angle * y_angle
    mistakes:
      - id: plate-only
        formula: b_f * t_f * y_f
        message: Относительно стенки сдвигаются и лист, и оба уголка. || Both angles slide on the web together with the plate.
      - id: one-angle
        since: 2
        formula: b_f * t_f * y_f + A_angle * y_angle
        message: В поясе два уголка. || A flange has two angles.
      - id: angles-only
        since: 2
        formula: 2 * A_angle * y_angle
        message: Вместе с уголками сдвигается и поясной лист. || The flange plate slides together with the angles.
      - id: half-section
        since: 2
        formula: b_f * t_f * y_f + 2 * A_angle * y_angle + t_w * h_w^2 / 8
        message: Это статический момент полусечения; стенка в сдвигаемую часть не входит. || That is the half-section's first moment; the web is no part of what slides.
  - quantity: S_x
    label: Статический момент полусечения || First moment of half the section
    unit: cm^3
    formula: b_f * t_f * y_f + 2 * A_angle * y_angle + t_w * h_w^2 / 8
    mistakes:
      - id: no-web
        formula: b_f * t_f * y_f + 2 * A_angle * y_angle
        message: В полусечение входит и половина стенки. || Half of the web belongs to the half section too.
      - id: angles-left-out
        since: 2
        formula: b_f * t_f * y_f + t_w * h_w^2 / 8
        message: Не учтены поясные уголки. || The flange angles are left out.
      - id: web-lever
        since: 2
        formula: b_f * t_f * y_f + 2 * A_angle * y_angle + t_w * h_w^2 / 4
        message: Центр тяжести половины стенки отстоит от оси на четверть её высоты. || Half of the web has its centroid a quarter of the web depth from the axis.
