# With narrow: yes a flange may be narrower than a sixth of the depth. The reference design keeps a few per cent in hand.
params: {A_f_req: cm^2, I_req: cm^4, h_trial: cm, h_w: mm, t_w: mm, R_y: MPa, E: MPa, narrow: any}
skill: girder-sizing
steps:
  - quantity: b_f_max
    label: Наибольшая обычная ширина пояса || Upper end of the usual flange width
    symbol: b_{f,\max}
    unit: mm
    formula: h_trial / 3
    key: false
  - quantity: b_f_min
    label: Наименьшая обычная ширина пояса || Lower end of the usual flange width
    symbol: b_{f,\min}
    unit: mm
    formula: h_trial / 5
    key: false
  - let: area
    formula: max(1.06 * A_f_req, 2 * (1.05 * I_req - t_w * h_w^3 / 12) / h_w^2, 14.4 [cm^2])
  - let: plate(least)
    formula: min(p.t for p in plate_thicknesses if p.gost_82 == 1 and p.t >= max(least, 8 mm))
  - let: width
    formula: max(min(area / plate(sqrt(area / 20)), 0.38 * h_trial), 180 mm, if(narrow, 0, b_f_min))
  - pick: b_f
    label: Ширина пояса || Flange width
    unit: mm
    default: min(p.b for p in plate_widths if p.b >= width)
    admissible:
      - rule: b_f >= 180 mm
        message: Пояс не уже 180 мм. || A flange is at least 180 mm wide.
      - rule: narrow or b_f >= 0.16 * h_w
        message: Пояс не уже примерно шестой части высоты. || A flange is at least about a sixth of the depth.
      - rule: b_f <= 0.42 * h_trial
        message: Пояс не шире примерно двух пятых высоты. || A flange is at most about two fifths of the depth.
  - quantity: t_f_req
    label: Требуемая по прочности толщина пояса || Flange thickness for strength
    unit: cm
    formula: A_f_req / b_f
    key: false
  - pick: t_f
    label: Толщина пояса || Flange thickness
    unit: mm
    default: plate(max(area / b_f, 1.03 * (b_f - t_w) * sqrt(R_y / E)))
    hint: 'Если балка ниже $h_{\min}$, пояс определяется прогибом: сечению нужен момент инерции $I_{req}$. || In a girder shallower than $h_{\min}$ deflection sizes the flange: the section needs the inertia $I_{req}$.'
    admissible:
      - rule: between(t_f, 8 mm, 40 mm)
        message: Толщина пояса лежит в пределах от 8 до 40 мм. || A flange is 8 to 40 mm thick.
      - rule: b_f * t_f >= 0.85 * A_f_req
        message: Площадь пояса близка к требуемой или больше неё. || The flange's area is close to the required one or above it.
