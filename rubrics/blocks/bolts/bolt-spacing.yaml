# A pitch that no force decides: the closest keeps a cover short.
params: {d_bolt: mm, t_out: mm}
skill: bolts
steps:
  - pick: s_bolt
    label: Шаг болтов вдоль балки || Pitch of the bolts along the girder
    symbol: s
    unit: mm
    key: false
    default: round_up(2.5 * d_bolt, 10 mm)
    admissible:
      - rule: s_bolt >= 2.5 * d_bolt
        message: Шаг не меньше 2,5 диаметра болта. || The pitch is at least 2.5 bolt diameters.
      - rule: s_bolt <= min(12 * d_bolt, 18 * t_out)
        message: Шаг не больше допускаемого конструктивными требованиями. || The pitch is within the detailing limit.
