params: {t_req: mm, t_ref: {unit: mm, default: t_req}}
skill: girder-sizing
steps:
  - pick: t_w
    label: Толщина стенки || Web thickness
    unit: mm
    default: min(p.t for p in plate_thicknesses if p.gost_82 == 1 and p.t >= max(t_req, t_ref))
    hint: Возьмите ближайший больший лист. Стенке тоньше примерно 1/160 высоты понадобятся продольные рёбра. || Take the next plate up. A web thinner than about 1/160 of its depth will need longitudinal stiffeners.
    admissible:
      - rule: multiple_of(t_w, 1 mm) and between(t_w, 6 mm, 40 mm)
        message: Толщину назначают в целых миллиметрах, от 6 до 40 мм. || The thickness is a whole number of millimetres, from 6 to 40.
      - rule: t_w >= 0.95 * t_req
        message: Толщина не меньше требуемой; допускается недобор до 5 %. || The thickness is at least the required one, or at most 5 % short.
