given:
  l:
    label: Пролёт || Span
    unit: m
    from: 3
    to: 9
    step: 0.5
  q:
    label: Нагрузка || Load
    unit: kN/m
    from: 5
    to: 30
    step: 1
