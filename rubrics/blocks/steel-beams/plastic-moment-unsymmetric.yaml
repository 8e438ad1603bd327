# The plastic hinge of a one-steel I with unequal flanges, whose neutral axis lies in the web.
params: {A: cm^2, A_top: cm^2, A_bot: cm^2, h_w: mm, t_w: mm, t_f: mm, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: plastic-bending
steps:
  - quantity: h_top
    label: Высота части стенки над нейтральной осью в шарнире пластичности || Depth of web above the plastic neutral axis
    symbol: h_1
    unit: cm
    formula: (A / 2 - A_top) / t_w
    hint: В шарнире пластичности ось делит пополам площадь, а не проходит через центр тяжести. || The plastic neutral axis halves the area; it does not pass through the centroid.
    mistakes:
      - id: mid-depth
        formula: h_w / 2
        message: Пояса разные, поэтому ось смещена от середины стенки. || The flanges differ, so the axis is off the middle of the web.
      - id: centroid
        formula: h_w / 2 - (A_top - A_bot) * (h_w + t_f) / (2 * A)
        message: Это упругая нейтральная ось; пластическая делит площадь пополам. || That is the elastic neutral axis; the plastic one halves the area.
      - id: from-other-flange
        since: 2
        formula: (A / 2 - A_bot) / t_w
        message: Это высота стенки ниже оси. || That is the depth of web below the axis.
      - id: from-outer-face
        since: 2
        formula: (A / 2 - A_top) / t_w + t_f
        message: Нужна только высота стенки, без толщины пояса. || Only the web's depth is asked for, without the flange.
  - quantity: h_bot
    label: Высота части стенки под этой осью || Depth of web below that axis
    symbol: h_2
    unit: cm
    formula: h_w - h_top
    key: false
    mistakes:
      - id: overall-depth
        since: 2
        formula: h_w + 2 * t_f - h_top
        message: Вычитают из высоты стенки, а не всего сечения. || It is taken from the web's depth, not from the section's.
  - quantity: W_pl
    label: Пластический момент сопротивления || Plastic section modulus
    symbol: W_{pl}
    unit: cm^3
    formula: A_top * (h_top + t_f / 2) + A_bot * (h_bot + t_f / 2) + t_w * (h_top^2 + h_bot^2) / 2
    hint: Сложите статические моменты сжатой и растянутой частей. || Add the first moments of the compressed and the stretched part.
    mistakes:
      - id: twice-one-part
        formula: 2 * (A_top * (h_top + t_f / 2) + t_w * h_top^2 / 2)
        message: "Статические моменты двух частей различны: удваивать один из них нельзя. || The two parts' first moments differ, so one cannot be doubled."
      - id: no-web
        formula: A_top * (h_top + t_f / 2) + A_bot * (h_bot + t_f / 2)
        message: Не учтена стенка. || The web is left out.
      - id: twice-one-part
        since: 2
        formula: 2 * (A_bot * (h_bot + t_f / 2) + t_w * h_bot^2 / 2)
        message: "Статические моменты двух частей не равны: равны только их площади. || The two parts have equal areas, but not equal first moments."
      - id: one-part-only
        since: 2
        formula: A_top * (h_top + t_f / 2) + t_w * h_top^2 / 2
        message: Нужна сумма статических моментов обеих частей. || The first moments of both parts are added.
      - id: web-arms-whole
        since: 2
        formula: A_top * (h_top + t_f / 2) + A_bot * (h_bot + t_f / 2) + t_w * (h_top^2 + h_bot^2)
        message: Плечо части стенки — половина её высоты. || The arm of a part of the web is half its depth.
      - id: about-mid-depth
        since: 2
        formula: (A_top + A_bot) * (h_w + t_f) / 2 + t_w * h_w^2 / 4
        message: Пластическая нейтральная ось лежит не посередине высоты. || The plastic neutral axis is not at mid-depth.
      - id: elastic-modulus
        since: 2
        formula: (t_w * h_w^3 / 12 + (A_top + A_bot) * (h_w + t_f)^2 / 4 - ((A_top - A_bot) * (h_w + t_f) / 2)^2 / A) / (h_w / 2 + t_f + abs(A_top - A_bot) * (h_w + t_f) / (2 * A))
        message: Это упругий момент сопротивления, а нужен пластический. || That is the elastic modulus; the plastic one is needed.
  - quantity: M_pl
    label: Момент в шарнире пластичности || Fully plastic moment
    symbol: M_{pl}
    unit: kN*m
    formula: W_pl * R_y * gamma_c
