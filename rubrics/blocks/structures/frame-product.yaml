# Mohr's integral, times the columns' EI, of two diagrams with the ordinates first(i) and second(i) at the nodes of n members.
# The second is straight on each member; the first bulges under load(j). Member j is relative(j) times as stiff as a column.
params: {n: 1, l: any, relative: any, first: any, second: any, load: any}
skill: force-method
steps:
  - let: trapezia(j)
    formula: >-
      if(first(j - 1) == 0 and first(j) == 0 or second(j - 1) == 0 and second(j) == 0, 0,
      l(j) / (6 * relative(j)) * (2 * first(j - 1) * second(j - 1) + 2 * first(j) * second(j) + first(j - 1) * second(j) + first(j) * second(j - 1)))
  - {let: parabola(j), formula: "load(j) * l(j)^3 / (24 * relative(j)) * (second(j - 1) + second(j))"}
  - {let: on_member(j), formula: trapezia(j) + parabola(j), export: true}
  - quantity: product
    label: Произведение эпюр || Product of the diagrams
    unit: m^3
    formula: sum(on_member(j) for j in 1..4 if j <= n)
    mistakes:
      - id: rigidity-ratio-ignored
        when: relative(2) != 1 and on_member(2) != 0
        formula: sum(on_member(j) * relative(j) for j in 1..4 if j <= n)
        message: Ригель жёстче стоек, и его слагаемые делят на отношение жёсткостей. || The beam is stiffer than the columns, so its terms are divided by the ratio of rigidities.
      - id: parabola-left-out
        when: any(parabola(j) != 0 for j in 1..3)
        formula: sum(trapezia(j) for j in 1..4 if j <= n)
        message: Грузовая эпюра принята за трапецию. Под распределённой нагрузкой к ней добавляется параболический сегмент. || The load diagram was taken for a trapezium. Under a distributed load it has a parabolic segment as well.
      - id: column-left-out
        when: on_member(1) != 0 and on_member(2) != 0
        formula: sum(on_member(j) for j in 2..4 if j <= n)
        message: Интеграл берут по всем стержням, а левая стойка пропущена. || The integral runs over every member, and the left column is missing.
