# The flange of the support zone, as thick as at midspan. The reference design keeps the inertia I_req there too.
params: {A_f1_req: cm^2, b_f: mm, t_f: mm, h_w: mm, t_w: mm, I_req: cm^4}
skill: girder-sizing
steps:
  - quantity: b_f1_req
    label: Требуемая ширина пояса у опоры || Required flange width near the support
    unit: cm
    formula: A_f1_req / t_f
    key: false
  - let: width
    formula: max(1.12 * b_f1_req, 2 * (1.05 * I_req - t_w * h_w^3 / 12) / (h_w^2 * t_f), 180 mm)
  - pick: b_f1
    label: Ширина пояса у опоры || Flange width near the support
    unit: mm
    default: min(b_f, min(p.b for p in plate_widths if p.b >= width))
    hint: Толщина пояса остаётся прежней; меняется только ширина. || The flange keeps its thickness; only the width changes.
    admissible:
      - rule: between(b_f1, 180 mm, b_f)
        message: Пояс у опоры не уже 180 мм и не шире, чем в пролёте. || Near the support a flange is at least 180 mm wide and no wider than at midspan.
      - rule: b_f1 * t_f >= 0.9 * A_f1_req or b_f1 == b_f
        message: Площадь пояса близка к требуемой или больше неё. || The flange's area is close to the required one or above it.
