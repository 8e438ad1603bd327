given:
  shape:
    label: Очертание рамы || Shape of the frame
    options: {knee: стойка и ригель || a column and a beam, portal: две стойки и ригель || two columns and a beam}
  end_B:
    label: Опора $B$ || Support $B$
    options:
      roller: шарнирно-подвижная || a roller
      pin: шарнирно-неподвижная || a pin
      fixed: заделка || a fixed end
  q_on:
    label: Распределённая нагрузка приложена || The distributed load acts
    options:
      column: к левой стойке, вправо || on the left column, to the right
      beam: ко всему ригелю, вниз || on the whole beam, downwards
      left: к левой части ригеля, вниз || on the left part of the beam, downwards
      right: к правой части ригеля, вниз || on the right part of the beam, downwards
  sway:
    label: Горизонтальная сила в верхнем узле левой стойки || Horizontal force at the top of the left column
    options: {none: нет || none, right: вправо || to the right, left: влево || to the left}
    one_of: [none, "if(shape == 'portal' or end_B == 'roller', 'right', 'none')", "if(shape == 'portal' or end_B == 'roller', 'left', 'none')"]
  h: {label: Высота левой стойки || Height of the left column, unit: m, from: 3, to: 5, step: 0.5}
  a: {label: Левая часть ригеля || Left part of the beam, unit: m, from: 2, to: 4, step: 0.5}
  b: {label: Правая часть ригеля || Right part of the beam, unit: m, from: 2, to: 4, step: 0.5}
  h_B: {label: Высота правой стойки || Height of the right column, unit: m, when: shape == 'portal', one_of: [h, h, h - 1 m, h + 1 m]}
  k: {label: Отношение жёсткости ригеля к жёсткости стойки || Ratio of the beam's rigidity to a column's, one_of: [1, 1.5, 2, 3]}
  F: {label: Вертикальная сила || Vertical force, unit: kN, from: 16, to: 48, step: 4}
  P: {label: Горизонтальная сила || Horizontal force, unit: kN, when: sway != 'none', from: 6, to: 20, step: 2}
  q: {label: Распределённая нагрузка || Distributed load, unit: kN/m, from: 4, to: 16, step: 2}
well_posed:
  - abs(X_1) > 2 kN and (degree < 2 or abs(X_2) > 1 kN) and (degree < 3 or abs(X_3) > 2 [kN*m])
  - all(load(j) == 0 or min(abs(Q_start[j]), abs(Q_end[j])) > 1 kN for j in 1..4 if j <= n)
