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
      - id: mean-ordinates-multiplied
        since: 2
        formula: sum(l(j) / (4 * relative(j)) * (first(j - 1) + first(j)) * (second(j - 1) + second(j)) + parabola(j) for j in 1..4 if j <= n)
        message: Ординату берут под центром тяжести площади, а не посередине участка. || The ordinate is taken under the area's centroid, not at the member's middle.
      - id: parabola-sign
        since: 2
        formula: sum(trapezia(j) - parabola(j) for j in 1..4 if j <= n)
        message: Параболический сегмент взят не с тем знаком. || The parabolic segment has the wrong sign.
      - id: rigidity-ratio-multiplied
        since: 2
        formula: sum(on_member(j) * relative(j)^2 for j in 1..4 if j <= n)
        message: На жёсткость участка делят, а не умножают. || A member's product is divided by its rigidity, not multiplied.
      - id: products-without-signs
        since: 2
        formula: sum(abs(on_member(j)) for j in 1..4 if j <= n)
        message: Произведение отрицательно там, где эпюры лежат по разные стороны. || A product is negative where the diagrams lie on opposite sides.
      - id: largest-ordinate-taken
        since: 2
        formula: sum(l(j) / (2 * relative(j)) * (first(j - 1) + first(j)) * if(abs(second(j - 1)) > abs(second(j)), second(j - 1), second(j)) + parabola(j) for j in 1..4 if j <= n)
        message: Площадь умножают на ординату под её центром тяжести, а не на наибольшую. || An area is multiplied by the ordinate under its centroid, not by the largest one.
      - id: centroid-at-wrong-third
        since: 2
        formula: sum(l(j) / (6 * relative(j)) * (first(j - 1) * second(j - 1) + first(j) * second(j) + 2 * first(j - 1) * second(j) + 2 * first(j) * second(j - 1)) + parabola(j) for j in 1..4 if j <= n)
        message: Центр тяжести треугольника ближе к его высокой стороне. || A triangle's centroid is nearer to its tall side.
