# An I of three plates whose top flange is the wider. Heights are measured from the bottom face.
params: {h_w: mm, t_w: mm, b_top: mm, b_bot: mm, t_f: mm}
skill: steel-section
steps:
  - quantity: A_top
    label: Площадь верхнего пояса || Area of the top flange
    symbol: A_{f1}
    unit: cm^2
    formula: b_top * t_f
    key: false
  - quantity: A_bot
    label: Площадь нижнего пояса || Area of the bottom flange
    symbol: A_{f2}
    unit: cm^2
    formula: b_bot * t_f
    key: false
  - quantity: A_w
    label: Площадь стенки || Area of the web
    unit: cm^2
    formula: h_w * t_w
    key: false
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: A_top + A_w + A_bot
  - quantity: h
    label: Высота сечения || Overall depth
    unit: cm
    formula: h_w + 2 * t_f
    key: false
  - quantity: y_c
    label: Расстояние от нижней грани до центра тяжести || Height of the centroid above the bottom face
    unit: cm
    formula: (A_top * (h - t_f / 2) + A_w * h / 2 + A_bot * t_f / 2) / A
    hint: Разделите статический момент трёх листов относительно нижней грани на площадь. || Divide the three plates' first moment about the bottom face by the area.
    mistakes:
      - id: mid-depth
        formula: h / 2
        message: Пояса разные, поэтому центр тяжести смещён от середины высоты. || The flanges differ, so the centroid is off mid-depth.
      - id: from-top
        formula: (A_bot * (h - t_f / 2) + A_w * h / 2 + A_top * t_f / 2) / A
        message: Это расстояние от верхней грани. || That is the distance from the top face.
      - id: web-left-out
        since: 2
        formula: (A_top * (h - t_f / 2) + A_bot * t_f / 2) / (A_top + A_bot)
        message: Не учтена стенка. || The web is left out.
  - quantity: y_top
    label: Расстояние от нейтральной оси до центра верхнего пояса || Distance from the neutral axis to the top flange's centroid
    symbol: a_1
    unit: cm
    formula: h - y_c - t_f / 2
    key: false
    mistakes:
      - id: as-symmetric
        since: 2
        formula: (h_w + t_f) / 2
        message: "Сечение несимметрично: нейтральная ось не посередине высоты. || The section is unsymmetric: its neutral axis is not at mid-depth."
  - quantity: y_bot
    label: Расстояние от нейтральной оси до центра нижнего пояса || Distance from the neutral axis to the bottom flange's centroid
    symbol: a_2
    unit: cm
    formula: y_c - t_f / 2
    key: false
    mistakes:
      - id: as-symmetric
        since: 2
        formula: (h_w + t_f) / 2
        message: "Сечение несимметрично: нейтральная ось не посередине высоты. || The section is unsymmetric: its neutral axis is not at mid-depth."
  - quantity: I_x
    label: Момент инерции сечения || Second moment of area
    unit: cm^4
    formula: t_w * h_w^3 / 12 + A_w * (y_c - h / 2)^2 + A_top * y_top^2 + A_bot * y_bot^2
    hint: "Центр стенки не лежит на нейтральной оси: переносный момент есть и у неё. || The web's centre is off the neutral axis, so it has a parallel-axis term too."
    mistakes:
      - id: about-mid-depth
        formula: t_w * h_w^3 / 12 + (A_top + A_bot) * ((h_w + t_f) / 2)^2
        message: Момент инерции взят относительно середины высоты, а не центра тяжести. || That is about mid-depth, not about the centroid.
      - id: no-web
        formula: A_top * y_top^2 + A_bot * y_bot^2
        message: Не учтена стенка. || The web is left out.
      - id: transfer-terms-left-out
        since: 2
        formula: t_w * h_w^3 / 12 + (A_top + A_bot) * t_f^2 / 12
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
      - id: about-bottom-face
        since: 2
        formula: t_w * h_w^3 / 12 + A_w * h^2 / 4 + A_top * (h - t_f / 2)^2 + A_bot * t_f^2 / 4
        message: Расстояния отсчитывают от нейтральной оси, а не от нижней грани. || Distances are measured from the neutral axis, not from the bottom face.
      - id: own-inertia-left-out
        since: 2
        formula: A_w * (y_c - h / 2)^2 + A_top * y_top^2 + A_bot * y_bot^2
        message: Не учтён собственный момент инерции стенки. || The web's own second moment is left out.
  - quantity: W_min
    label: Наименьший момент сопротивления || Least section modulus
    symbol: W_{\min}
    unit: cm^3
    formula: I_x / y_c
    mistakes:
      - id: nearer-fibre
        formula: I_x / (h - y_c)
        message: Наименьший момент сопротивления даёт самое удалённое волокно. || The farthest fibre gives the least modulus.
      - id: half-depth
        formula: 2 * I_x / h
        message: Нейтральная ось не лежит на середине высоты. || The neutral axis is not at mid-depth.
  - quantity: S_top
    label: Статический момент верхнего пояса || First moment of the top flange
    symbol: S_{f1}
    unit: cm^3
    formula: A_top * y_top
    mistakes:
      - id: other-flange
        formula: A_bot * y_bot
        message: Это статический момент нижнего пояса. || That is the bottom flange's first moment.
      - id: as-symmetric
        since: 2
        formula: A_top * (h_w + t_f) / 2
        message: Плечо отсчитывают от нейтральной оси, а она не посередине высоты. || The arm is measured from the neutral axis, which is not at mid-depth.
      - id: half-section
        since: 2
        formula: A_top * y_top + t_w * (h - y_c - t_f)^2 / 2
        message: Стенка в сдвигаемую часть не входит. || The web is no part of what slides.
  - quantity: S_bot
    label: Статический момент нижнего пояса || First moment of the bottom flange
    symbol: S_{f2}
    unit: cm^3
    formula: A_bot * y_bot
    mistakes:
      - id: other-flange
        formula: A_top * y_top
        message: Это статический момент верхнего пояса. || That is the top flange's first moment.
      - id: as-symmetric
        since: 2
        formula: A_bot * (h_w + t_f) / 2
        message: Плечо отсчитывают от нейтральной оси, а она не посередине высоты. || The arm is measured from the neutral axis, which is not at mid-depth.
      - id: half-section
        since: 2
        formula: A_bot * y_bot + t_w * (y_c - t_f)^2 / 2
        message: Стенка в сдвигаемую часть не входит. || The web is no part of what slides.
  - quantity: S_x
    label: Статический момент части сечения по одну сторону от нейтральной оси || First moment of the part on one side of the neutral axis
    unit: cm^3
    formula: A_bot * y_bot + t_w * (y_c - t_f)^2 / 2
    also:
      - A_top * y_top + t_w * (h - y_c - t_f)^2 / 2
    mistakes:
      - id: no-web
        formula: A_bot * y_bot
        message: Не учтена часть стенки между поясом и осью. || The web between the flange and the axis is left out.
      - id: half-the-web
        since: 2
        formula: A_bot * y_bot + t_w * h_w^2 / 8
        message: Нейтральная ось делит стенку не пополам. || The neutral axis does not halve the web.
