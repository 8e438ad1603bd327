# Rounds a diameter up to the Ra40 series.
params: {d_req: mm}
steps:
  - let: next_size
    formula: min(s.size for s in normal_sizes if s.size >= d_req)
  # A task that takes an overstress passes a lower bound of its own.
  - {let: d_least, formula: d_req}
  - pick: d
    label: Принятый диаметр (ряд Ra40) || Adopted diameter (series Ra40)
    unit: mm
    default: next_size
    admissible:
      - rule: d >= d_least
        message: Диаметр округляют в большую сторону, ведь слишком тонкий вал не выдержит нагрузки. || A diameter is rounded up, since too thin a shaft will not carry the load.
      - rule: any(s.size == d for s in normal_sizes)
        message: Диаметр берут из ряда нормальных размеров Ra40. || The diameter comes from the Ra40 series of normal sizes.
      - rule: d <= next_size
        message: Берут ближайший больший размер ряда, без лишнего запаса. || Take the nearest larger size of the series, with no extra margin.
