# The deflection, or its derivative number r, at section i of a beam on an elastic foundation. Two of its terms are passed apart, to name the slips.
params: {r: 1, i: 1, total: any, i_q2: 1, of_ramp: any, of_couple: any}
skill: elastic-foundation
steps:
  - quantity: value
    label: Ордината || Ordinate
    unit: mm
    weight: 0.5
    formula: total
    hint: Аргумент в слагаемом от нагрузки отсчитывают от места её приложения; нагрузки правее сечения не входят. || In a load's term the argument is measured from where that load acts; loads to the right of the section do not enter.
    mistakes:
      - id: load-not-compensated
        when: i > i_q2
        formula: total + of_ramp(r, i, i_q2)
        message: Нагрузка $q$ кончается левее этого сечения, а компенсирующее слагаемое не добавлено. || The load $q$ ends to the left of this section, but the compensating term is missing.
      - id: couple-term-sign
        when: of_couple(r, i) != 0
        formula: total - 2 * of_couple(r, i)
        message: Слагаемое от пары взято с обратным знаком. Пара по часовой стрелке входит так же, как положительный $M_0$. || The couple's term has the wrong sign. A clockwise couple enters just as a positive $M_0$ does.
