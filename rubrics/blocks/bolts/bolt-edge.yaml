# From a bolt's centre to the edge of a part `t_out` thick, along the force.
params: {d_bolt: mm, t_out: mm}
skill: bolts
steps:
  - pick: c_end
    label: Расстояние от оси болта до края вдоль усилия || Distance from a bolt to the edge, along the force
    symbol: c
    unit: mm
    key: false
    default: max(2 * d_bolt, min(round_up(2 * d_bolt, 5 mm), 8 * t_out))
    admissible:
      - rule: c_end >= 2 * d_bolt
        message: До края не меньше двух диаметров, иначе болт выколет лист. || The edge is at least two diameters away, or the bolt will tear out.
      - rule: c_end <= max(2 * d_bolt, min(4 * d_bolt, 8 * t_out))
        message: До края не больше четырёх диаметров и восьми толщин, иначе край отойдёт. || The edge is at most four diameters and eight thicknesses away, or it will lift.
