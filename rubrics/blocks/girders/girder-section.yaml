# A symmetric I of three plates. The flanges' own inertia may be left out.
params: {h_w: mm, t_w: mm, b_f: mm, t_f: mm}
skill: steel-section
steps:
  - quantity: A_f
    label: Площадь одного пояса || Area of one flange
    unit: cm^2
    formula: b_f * t_f
    key: false
    mistakes:
      - id: both-flanges
        since: 2
        formula: 2 * b_f * t_f
        message: Это площадь обоих поясов, а нужен один. || That is both flanges; one is asked for.
  - quantity: h
    label: Высота сечения || Overall depth
    unit: cm
    formula: h_w + 2 * t_f
    key: false
  - quantity: h_f
    label: Расстояние между центрами тяжести поясов || Distance between the flange centroids
    unit: cm
    formula: h_w + t_f
    key: false
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: h_w * t_w + 2 * A_f
    mistakes:
      - id: one-flange
        formula: h_w * t_w + A_f
        message: Учтён только один пояс. || Only one flange is counted.
      - id: overall-depth-for-web
        since: 2
        formula: (h_w + 2 * t_f) * t_w + 2 * A_f
        message: Стенка ниже сечения на толщину двух поясов. || The web is less deep than the section by the two flanges.
  - quantity: I_x
    label: Момент инерции сечения || Second moment of area
    unit: cm^4
    formula: t_w * h_w^3 / 12 + 2 * A_f * (h_f / 2)^2
    hint: К моменту инерции стенки добавьте переносные моменты обоих поясов. || Add the parallel-axis terms of both flanges to the web's own inertia.
    mistakes:
      - id: one-flange
        formula: t_w * h_w^3 / 12 + A_f * (h_f / 2)^2
        message: Учтён только один пояс. || Only one flange is counted.
      - id: no-web
        formula: 2 * A_f * (h_f / 2)^2
        message: Не учтена стенка. || The web is left out.
      - id: full-lever
        formula: t_w * h_w^3 / 12 + 2 * A_f * h_f^2
        message: Расстояние до пояса отсчитывают от нейтральной оси, а не от другого пояса. || A flange's distance is measured from the neutral axis, not from the other flange.
      - id: transfer-left-out
        since: 2
        formula: t_w * h_w^3 / 12 + 2 * A_f * t_f^2 / 12
        message: У поясов не учтён перенос осей. || The flanges' parallel-axis term is left out.
      - id: arm-to-inner-face
        since: 2
        formula: t_w * h_w^3 / 12 + 2 * A_f * (h_w / 2)^2
        message: Плечо отсчитывают до центра тяжести пояса, а не до края стенки. || The arm reaches the flange's centroid, not the web's edge.
      - id: arm-to-outer-face
        since: 2
        formula: t_w * h_w^3 / 12 + 2 * A_f * (h_w / 2 + t_f)^2
        message: Плечо отсчитывают до центра тяжести пояса, а не до его наружной грани. || The arm reaches the flange's centroid, not its outer face.
      - id: solid-rectangle
        since: 2
        formula: A_f / t_f * (h_w + 2 * t_f)^3 / 12
        message: Сечение взято как сплошной прямоугольник. || The section is taken as a solid rectangle.
  - quantity: W_x
    label: Момент сопротивления || Section modulus
    unit: cm^3
    formula: 2 * I_x / h
    mistakes:
      - id: full-depth
        formula: I_x / h
        message: Момент инерции делят на расстояние до крайнего волокна, а не на всю высоту. || Divide by the distance to the extreme fibre, not by the whole depth.
      - id: web-edge
        since: 2
        formula: 2 * I_x / h_w
        message: Крайнее волокно лежит на наружной грани пояса, а не на краю стенки. || The extreme fibre is on the flange's outer face, not at the web's edge.
  - quantity: S_f
    label: Статический момент пояса || First moment of one flange
    unit: cm^3
    formula: A_f * h_f / 2
    key: false
    mistakes:
      - id: width-for-area
        formula: b_f * 1 cm * h_f / 2
        message: Вместо площади пояса подставлена его ширина. || The flange's width stands in for its area.
      - id: full-lever
        formula: A_f * h_f
        message: Нужен один пояс, а плечо отсчитывают от нейтральной оси. Проверьте и то и другое. || One flange is wanted, and its arm is measured from the neutral axis. Check both.
      - id: half-section
        since: 2
        formula: A_f * h_f / 2 + t_w * h_w^2 / 8
        message: Это статический момент полусечения, а нужен только пояс. || That is the half-section's first moment; the flange alone is needed.
  - quantity: S_x
    label: Статический момент полусечения || First moment of half the section
    unit: cm^3
    formula: S_f + t_w * h_w^2 / 8
    mistakes:
      - id: no-web
        formula: S_f
        message: В полусечение входит и половина стенки. || Half of the web belongs to the half section too.
      - id: web-lever
        formula: S_f + t_w * h_w^2 / 4
        message: В полусечение входит половина стенки, а её центр тяжести отстоит от оси на четверть высоты. || The half-section has half of the web, whose centroid is a quarter of the web depth from the axis.
      - id: whole-web
        since: 2
        formula: S_f + t_w * h_w^2 / 2
        message: В полусечение входит половина стенки с плечом в четверть её высоты. || The half-section has half the web, at a quarter of its depth.
