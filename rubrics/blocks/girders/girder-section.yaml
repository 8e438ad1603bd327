# A symmetric I of three plates. The flanges' own inertia may be left out.
params: {h_w: mm, t_w: mm, b_f: mm, t_f: mm}
skill: steel-section
steps:
  - quantity: A_f
    label: Площадь одного пояса || Area of one flange
    unit: cm^2
    formula: b_f * t_f
    key: false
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
  - quantity: W_x
    label: Момент сопротивления || Section modulus
    unit: cm^3
    formula: 2 * I_x / h
    mistakes:
      - id: full-depth
        formula: I_x / h
        message: Момент инерции делят на расстояние до крайнего волокна, а не на всю высоту. || Divide by the distance to the extreme fibre, not by the whole depth.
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
        message: Плечо отсчитывают от нейтральной оси. || The lever arm is measured from the neutral axis.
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
        message: Центр тяжести половины стенки лежит на четверти её высоты от оси. || Half of the web has its centroid a quarter of the web depth from the axis.
