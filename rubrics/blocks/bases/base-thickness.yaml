# A plate bent by `M` over a section `width` wide.
params: {M: kN*cm, width: cm, R_y: MPa, gamma_c: 1, t_most: {unit: mm, default: 100 mm}, may_be_thin: {unit: any, default: no}}
skill: column-bases
steps:
  - quantity: t_pl_req
    symbol: t_{тр} || t_{req}
    label: Требуемая толщина плиты || Required plate thickness
    unit: cm
    formula: sqrt(6 * M / (width * R_y * gamma_c))
    hint: Момент сопротивления полосы равен её ширине, умноженной на $t^2/6$. || A strip's section modulus is its width times $t^2/6$.
    mistakes:
      - id: six-left-out
        formula: sqrt(M / (width * R_y * gamma_c))
        message: Потеряна шестёрка из момента сопротивления прямоугольника. || The six of a rectangle's section modulus is missing.
      - id: plastic-modulus
        since: 2
        formula: sqrt(4 * M / (width * R_y * gamma_c))
        message: Плиту считают в упругой стадии, а взят пластический момент сопротивления. || The plate is designed elastically; that takes the plastic modulus.
      - id: shear-strength
        since: 2
        formula: sqrt(6 * M / (0.58 * width * R_y * gamma_c))
        message: "Плита работает на изгиб: нужно $R_y$, а не $R_s$. || The plate works in bending: $R_y$ is needed, not $R_s$."
  - quantity: u_plate
    symbol: t_{тр}/t_u || t_{req}/t_u
    label: Отношение требуемой толщины к предельной || Required thickness over the limit
    unit: 1
    formula: t_pl_req / 40 mm
    key: false
  - check: ok_plate
    label: Можно обойтись без рёбер (плита не толще 40 мм) || No ribs are called for (the plate is within 40 mm)
    formula: u_plate <= 1
  - pick: t_pl
    symbol: t
    label: Толщина плиты без рёбер || Thickness of the plate without ribs
    unit: mm
    admissible:
      - rule: t_pl >= 0.99 * less_overstress_sqrt(t_pl_req)
        since: 2
        was: {rule: "t_pl >= max(0.97 * t_pl_req, 20 mm)"}
        message: Толщина не меньше требуемой. || The thickness is at least the required one.
      - rule: may_be_thin or t_pl >= 20 mm
        since: 2
        message: Плита не тоньше 20 мм. || The plate is at least 20 mm thick.
      - rule: t_pl <= max(1.5 * t_pl_req, 30 mm)
        message: Плита намного толще, чем нужно. || The plate is far thicker than needed.
        loose: true
      - rule: t_pl <= t_most
        message: "Для такой толщины расчётное сопротивление ниже принятого: задайтесь большей толщиной и повторите расчёт. || So thick a plate has a lower design strength than assumed: assume a thicker one and repeat."
    default: min(p.t for p in plate_thicknesses if p.t >= max(t_pl_req, 20 mm) and (p.gost_82 == 1 or p.t > 60 mm))
