params: {b_f: mm, t_f: mm, t_w: mm, R_y: MPa, E: MPa}
skill: local-stability
steps:
  - quantity: lambda_f
    label: Отношение свеса пояса к его толщине || Flange overhang over its thickness
    symbol: b_{ef}/t_f
    unit: 1
    formula: (b_f - t_w) / (2 * t_f)
    hint: Свес измеряют от грани стенки до края пояса. || The overhang runs from the face of the web to the flange's edge.
    mistakes:
      - id: whole-width
        formula: b_f / t_f
        message: Взята вся ширина пояса, а нужен один свес. || That is the whole width; one overhang is wanted.
      - id: web-not-subtracted
        since: 2
        formula: b_f / (2 * t_f)
        message: Свес отсчитывают от грани стенки. || The overhang is measured from the web's face.
      - id: both-overhangs
        since: 2
        formula: (b_f - t_w) / t_f
        message: Один свес делят на толщину самого пояса. Проверьте и то и другое. || One overhang is divided by the flange's own thickness. Check both.
  - quantity: lambda_f_lim
    label: Предельное отношение свеса к толщине || Limit of that ratio
    symbol: "[b_{ef}/t_f]"
    unit: 1
    formula: 0.5 * sqrt(E / R_y)
    mistakes:
      - id: whole-width
        formula: sqrt(E / R_y)
        message: Это предел для всей ширины пояса. || That is the limit for the whole width.
  - quantity: u_flange
    label: Коэффициент использования по устойчивости пояса || Utilisation in flange buckling
    symbol: u_{ef}
    unit: 1
    formula: lambda_f / lambda_f_lim
    key: false
  - check: ok_flange
    label: Местная устойчивость пояса обеспечена || The flange is locally stable
    formula: u_flange <= 1
    required: true
