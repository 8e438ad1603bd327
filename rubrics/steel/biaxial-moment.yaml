title: Предельный момент при изгибе в двух плоскостях || Moment capacity in biaxial bending
topic: girder-capacity
sources: [prasol-2019/4.13]
steps:
  - section: Характеристики сечения || Section properties
    skill: steel-section
  - {let: least_miss, formula: min(abs(p.b - beam.h / 4) for p in equal_angles)}
  # Of two legs that are equally near, the larger; of that leg, the thinnest.
  - {let: leg, formula: "max(p.b for p in equal_angles if abs(p.b - beam.h / 4) <= least_miss + 0.01 mm)"}
  - {let: thinnest, formula: argmin(p.t for p in equal_angles if p.b == leg)}
  - pick: angle
    label: Уголок || Angle
    table: equal_angles
    admissible:
      - rule: abs(angle.b - beam.h / 4) <= least_miss + 0.01 mm
        message: Ширина полки уголка — ближайшая в сортаменте к четверти высоты двутавра. || The angle's leg is the nearest in the table to a quarter of the I-beam's depth.
    default: thinnest
  - use: beam-with-angles
    omit: [W_min, S_angle]
  - quantity: x_heel
    symbol: x_2
    label: Расстояние от оси стенки до обушка || Distance from the web's axis to an angle's heel
    unit: cm
    key: false
    formula: beam.b / 2 + angle.b
  - quantity: I_y
    label: Момент инерции относительно оси стенки || Second moment of area about the web's axis
    unit: cm^4
    formula: beam.Iy + 2 * (angle.Ix + angle.A * (x_heel - angle.z0)^2)
    mistakes:
      - id: heel-at-flange
        formula: beam.Iy + 2 * (angle.Ix + angle.A * (beam.b / 2 + angle.z0)^2)
        message: Уголок приварен пером, а $z_0$ отсчитывается от обушка, который лежит снаружи. || The angle is welded by its toe, and $z_0$ runs from the heel, which is on the outside.
      - {id: no-angle-shift, formula: beam.Iy + 2 * angle.Ix, message: Не учтены переносные моменты уголков. || The angles' parallel-axis terms are missing.}

  - section: Предельный момент || Moment capacity
    skill: girder-strength
  - use: biaxial-point
    with: {x: beam.b / 2, y: beam.h / 2 + y_0}
    names: {M: M_1}
    sub: 1
    of: точка 1 || point 1
  - use: biaxial-point
    with: {x: x_heel, y: beam.h / 2 - y_0}
    names: {M: M_2}
    sub: 2
    of: точка 2 || point 2
  - choice: critical
    label: Опасная точка || Critical point
    options: {flange: "1, край нижней полки || 1, the tip of the bottom flange", heel: "2, обушок уголка || 2, the heel of an angle"}
    formula: smallest('flange', M_1, 'heel', M_2)
  - quantity: M_x
    label: Предельный момент в вертикальной плоскости || Moment capacity in the vertical plane
    unit: kN*m
    formula: min(M_1, M_2)
    also: ["match(critical, 'flange', M_1, 'heel', M_2)"]
    mistakes:
      - {id: larger-moment, formula: "max(M_1, M_2)", message: "Прочность нужна в обеих точках, поэтому берут меньший момент. || Both points must hold, so the smaller moment governs."}
