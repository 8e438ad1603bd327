# The elastic moment of a girder with angles. Each flange has two holes through the plate and an angle, and one through the angles and the web.
params: {h_w: mm, t_w: mm, t_f: mm, angle: any, y_angle: cm, I_x: cm^4, d_0: mm, R_y: MPa, gamma_c: 1}
skill: net-section
steps:
  - section: Сечение нетто || The net section
  - quantity: A_0p
    label: Площадь двух отверстий в листе и уголках одного пояса || Area of the two holes through one flange's plate and angles
    symbol: A_1
    unit: cm^2
    formula: 2 * d_0 * (t_f + angle.t)
    mistakes:
      - id: plate-only
        formula: 2 * d_0 * t_f
        message: Отверстие проходит и через полку уголка. || The hole passes through the angle's leg too.
      - id: one-hole
        formula: d_0 * (t_f + angle.t)
        message: Отверстий два, по одному в каждом уголке. || There are two holes, one in each angle.
      - id: round-area
        formula: 2 * pi * d_0^2 / 4
        message: В поперечном сечении отверстие — прямоугольник, а не круг. || In the cross-section a hole is a rectangle, not a circle.
  - quantity: y_0p
    label: Расстояние от нейтральной оси до центра этих отверстий || Distance from the neutral axis to the centre of those holes
    symbol: y_1
    unit: cm
    formula: (h_w + t_f - angle.t) / 2
    key: false
  - quantity: A_0w
    label: Площадь отверстия в уголках и стенке || Area of the hole through the angles and the web
    symbol: A_2
    unit: cm^2
    formula: d_0 * (t_w + 2 * angle.t)
    mistakes:
      - id: web-only
        formula: d_0 * t_w
        message: Отверстие проходит и через оба уголка. || The hole passes through both angles too.
      - id: one-angle
        formula: d_0 * (t_w + angle.t)
        message: Уголки стоят по обе стороны стенки. || There is an angle on each side of the web.
      - id: round-area
        since: 2
        formula: pi * d_0^2 / 4
        message: Отверстие вырезает из сечения прямоугольник, а не круг. || A hole takes a rectangle out of the section, not a circle.
  - quantity: I_holes
    label: Момент инерции всех отверстий || Second moment of all the holes
    symbol: I_0
    unit: cm^4
    formula: 2 * (A_0p * y_0p^2 + A_0w * y_angle^2)
    hint: Собственными моментами инерции отверстий можно пренебречь. || The holes' own second moments may be neglected.
    mistakes:
      - id: one-flange
        formula: A_0p * y_0p^2 + A_0w * y_angle^2
        message: Отверстия есть в обоих поясах. || Both flanges have holes.
      - id: no-web-holes
        formula: 2 * A_0p * y_0p^2
        message: Не учтены отверстия в уголках и стенке. || The holes through the angles and the web are left out.
      - id: no-plate-holes
        since: 2
        formula: 2 * A_0w * y_angle^2
        message: Не учтены отверстия в поясных листах. || The holes in the flange plates are left out.
  - use: girder-net-section
    with: {h: h_w + 2 * t_f}
    change: {I_xn: {key: true, skill: net-section}, W_xn: {skill: net-section}}
  - use: elastic-moment
    with: {W_x: W_xn}
