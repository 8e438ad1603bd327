params: {W_req: cm^3, t_w: mm}
skill: girder-sizing
steps:
  - pick: k_opt
    label: Коэффициент оптимальной высоты || Factor of the optimal depth
    symbol: k
    unit: 1
    default: 1.1
    note: Для сварных балок от 1,1 до 1,2. || From 1.1 to 1.2 for welded girders.
    admissible:
      - rule: between(k_opt, 1.1, 1.2)
        message: Коэффициент лежит в пределах от 1,1 до 1,2. || The factor lies between 1.1 and 1.2.
  - quantity: h_opt
    label: Оптимальная высота || Optimal depth
    unit: cm
    formula: k_opt * sqrt(W_req / t_w)
    hint: При этой высоте стенка весит примерно столько же, сколько пояса. || At this depth the web weighs about as much as the flanges.
    mistakes:
      - id: thickness-in-mm
        formula: k_opt * sqrt(W_req / (10 * t_w))
        message: Толщина подставлена в миллиметрах, а момент сопротивления — в см³. || The thickness is in millimetres while the modulus is in cm³.
