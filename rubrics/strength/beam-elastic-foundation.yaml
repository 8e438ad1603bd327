title: Балка на упругом основании || A beam on an elastic foundation
topic: indeterminate
sources: [handbook/3]
skill: elastic-foundation
steps:
  - section: Характеристики балки и основания || The beam and the foundation
  - quantity: k
    label: Отпорность основания || Foundation modulus per unit length
    unit: kN/m^2
    formula: k_0 * b
    mistakes:
      - id: plan-area-for-width
        since: 2
        formula: k_0 * 4 * a
        message: Коэффициент постели умножают на ширину балки, а не на её длину. || The subgrade modulus is multiplied by the beam's width, not its length.
  - quantity: EI
    label: Жёсткость сечения при изгибе || Flexural rigidity
    unit: kN*m^2
    formula: E * b * h^3 / 12
    mistakes:
      - {id: sides-swapped, when: b != h, formula: E * h * b^3 / 12, message: "В куб возводят высоту сечения, а не ширину. || It is the section's depth that is cubed, not its width."}
  - quantity: m
    label: Упругая характеристика балки || Characteristic of the beam
    unit: 1/m
    tolerance: 1%
    formula: (k / (4 * EI))^(1 / 4)
    mistakes:
      - id: square-root-for-fourth
        formula: sqrt(k / (4 * EI)) * 1 m
        message: Нужен корень четвёртой степени. Квадратный, напечатанный в некоторых пособиях, не даёт нужной размерности. || This needs the fourth root. The square root that some manuals print does not give the right dimension.
      - {id: four-left-out, formula: (k / EI)^(1 / 4), message: Под корнем в знаменателе стоит $4EI$. || The denominator under the root is $4EI$.}

  - section: Функции Крылова || Krylov's functions
    note: Сохраняйте четыре знака после запятой, потому что дальше вычитаются близкие числа. || Keep four decimal places, since nearly equal numbers are subtracted later on.
  - for: i
    to: 4
    title: Сечение <i> || Section <i>
    steps:
      - {quantity: zeta, label: Приведённая координата сечения <i> || Reduced coordinate of section <i>, unit: 1, weight: 0.25, tolerance: 1%, formula: i * m * a}
      - quantity: V_1
        symbol: 'V_1(\zeta_<i>)'
        label: Первая функция || First function
        unit: 1
        key: false
        formula: krylov1(zeta)
        mistakes:
          - id: trigonometric-for-hyperbolic
            since: 2
            formula: cos(zeta)^2
            message: В функции Крылова входят и гиперболические функции. || Krylov's functions hold hyperbolic functions too.
          - id: calculator-in-degrees
            since: 2
            formula: cosh(zeta) * cos(zeta * 1 deg)
            message: Аргумент функций Крылова берут в радианах. || The argument of Krylov's functions is in radians.
          - id: other-function
            since: 2
            formula: krylov2(zeta)
            message: Это другая функция Крылова. || That is another of Krylov's functions.
      - quantity: V_2
        symbol: 'V_2(\zeta_<i>)'
        label: Вторая функция || Second function
        unit: 1
        key: false
        formula: krylov2(zeta)
        mistakes:
          - id: calculator-in-degrees
            since: 2
            formula: (cosh(zeta) * sin(zeta * 1 deg) + sinh(zeta) * cos(zeta * 1 deg)) / 2
            message: Аргумент функций Крылова берут в радианах. || The argument of Krylov's functions is in radians.
          - id: divisor-left-out
            since: 2
            formula: 2 * krylov2(zeta)
            message: В формуле этой функции потерян делитель. || The divisor in this function's formula is left out.
          - id: other-function
            since: 2
            formula: krylov4(zeta)
            message: Это другая функция Крылова. || That is another of Krylov's functions.
      - quantity: V_3
        symbol: 'V_3(\zeta_<i>)'
        label: Третья функция || Third function
        unit: 1
        key: false
        formula: krylov3(zeta)
        mistakes:
          - id: calculator-in-degrees
            since: 2
            formula: sinh(zeta) * sin(zeta * 1 deg) / 2
            message: Аргумент функций Крылова берут в радианах. || The argument of Krylov's functions is in radians.
          - id: divisor-left-out
            since: 2
            formula: 2 * krylov3(zeta)
            message: В формуле этой функции потерян делитель. || The divisor in this function's formula is left out.
          - id: other-function
            since: 2
            formula: krylov4(zeta)
            message: Это другая функция Крылова. || That is another of Krylov's functions.
      - quantity: V_4
        symbol: 'V_4(\zeta_<i>)'
        label: Четвёртая функция || Fourth function
        unit: 1
        key: false
        formula: krylov4(zeta)
        mistakes:
          - id: calculator-in-degrees
            since: 2
            formula: (cosh(zeta) * sin(zeta * 1 deg) - sinh(zeta) * cos(zeta * 1 deg)) / 4
            message: Аргумент функций Крылова берут в радианах. || The argument of Krylov's functions is in radians.
          - id: other-divisor
            since: 2
            formula: 2 * krylov4(zeta)
            message: У этой функции свой делитель, не такой, как у второй и третьей. || This function has its own divisor, not that of the second and third.
          - id: terms-added
            since: 2
            formula: krylov2(zeta) / 2
            message: В четвёртой функции произведения вычитают. || In the fourth function the products are subtracted.

  # What unit initial parameters v, theta, M, Q (c = 1 to 4) and a unit load q (c = 5) add to v, theta, M, Q (r = 0 to 3), i sections on.
  - let: influence(r, c, i)
    formula: >-
      nth(r + 1,
      nth(c, V_1[i], V_2[i] / m, -(4 * m^2 * V_3[i] / k), -(4 * m * V_4[i] / k), (1 - V_1[i]) / k),
      nth(c, -(4 * m * V_4[i]), V_1[i], -(4 * m^3 * V_2[i] / k), -(4 * m^2 * V_3[i] / k), 4 * m * V_4[i] / k),
      nth(c, k * V_3[i] / m^2, k * V_4[i] / m^3, V_1[i], V_2[i] / m, -(V_3[i] / m^2)),
      nth(c, k * V_2[i] / m, k * V_3[i] / m^2, -(4 * m * V_4[i]), V_1[i], -(V_2[i] / m)))
  - {let: M_cw, formula: "if(M_dir == 'cw', M, -M)"}
  - {let: "of_ramp(r, i, from)", formula: "if(i > from, q * influence(r, 5, i - from), 0)"}
  - {let: "of_couple(r, i)", formula: "if(i > i_M, M_cw * influence(r, 3, i - i_M), 0)"}
  - let: of_loads(r, i)
    formula: if(i > i_F, -F * influence(r, 4, i - i_F), 0) + of_couple(r, i) + of_ramp(r, i, i_q1) - of_ramp(r, i, i_q2)

  - section: Начальные параметры || Initial parameters
    note: Звёздочкой отмечена сумма слагаемых от нагрузок, без начальных параметров. || A star marks the sum of the loads' terms, without the initial parameters.
  - use: foundation-ordinate
    when: right_end == 'pinned'
    with: {r: 0, i: 4, total: "of_loads(0, 4)"}
    names: {value: v_loads}
    change:
      value: {symbol: v_4^*, label: Грузовая часть прогиба на правом конце || Load part of the deflection at the right end}
  - use: foundation-ordinate
    with: {r: 2, i: 4, total: "of_loads(2, 4)"}
    names: {value: M_loads}
    change:
      value: {symbol: M_4^*, unit: kN*m, label: Грузовая часть момента на правом конце || Load part of the moment at the right end}
  - use: foundation-ordinate
    when: right_end == 'free'
    with: {r: 3, i: 4, total: "of_loads(3, 4)"}
    names: {value: Q_loads}
    change:
      value: {symbol: Q_4^*, unit: kN, label: Грузовая часть поперечной силы на правом конце || Load part of the shear force at the right end}
  # The unknowns are two of the constants C in v = C1 V1 + ... + C4 V4 + v*; the right end gives M = 0, and Q = 0 or v = 0.
  - let: weight(row, c)
    formula: >-
      if(row == 1, nth(c, -(4 * V_3[4]), -(4 * V_4[4]), V_1[4], V_2[4]),
      right_end == 'free', nth(c, -(4 * V_2[4]), -(4 * V_3[4]), -(4 * V_4[4]), V_1[4]), nth(c, V_1[4], V_2[4], V_3[4], V_4[4]))
  - let: coefficient(row, column)
    formula: match(left_end, 'free', weight(row, column), 'pinned', weight(row, 2 * column), weight(row, column + 2))
  - let: free_term(row)
    formula: if(row == 1, 4 * m^2 * M_loads / k, right_end == 'free', 4 * m * Q_loads / k, -v_loads)
  - use: linear-equations
    with: {size: 2, a: coefficient, b: free_term}
  - quantity: v_0
    diagram: v
    label: Прогиб левого конца || Deflection of the left end
    unit: mm
    formula: if(left_end == 'free', unknown[1], 0)
    hint: Два начальных параметра известны из условий на левом конце, два других находят из условий на правом. || Two initial parameters are known from the left end's conditions; the other two follow from the right end's.
  - quantity: theta_0
    diagram: theta
    label: Угол поворота левого конца || Slope of the left end
    unit: rad
    formula: match(left_end, 'free', m * unknown[2], 'pinned', m * unknown[1], 0)
    mistakes:
      - id: constant-for-slope
        when: left_end != 'fixed'
        formula: if(left_end == 'free', unknown[2], unknown[1]) / 1 m
        message: Это постоянная $C_2$. Угол поворота равен ей, умноженной на $m$. || That is the constant $C_2$. The slope is that times $m$.
  - quantity: M_0
    diagram: M
    label: Изгибающий момент на левом конце || Bending moment at the left end
    unit: kN*m
    formula: if(left_end == 'fixed', -(k / (4 * m^2)) * unknown[1], 0)
  - quantity: Q_0
    diagram: Q
    label: Поперечная сила на левом конце || Shear force at the left end
    unit: kN
    formula: if(left_end == 'free', 0, -(k / (4 * m)) * unknown[2])
  - let: loads_at(r, i)
    formula: >-
      if(i < 4, of_loads(r, i), r == 2, M_loads, r == 0 and right_end == 'pinned', v_loads,
      r == 3 and right_end == 'free', Q_loads, of_loads(r, i))
    since: 2
    was: {formula: "of_loads(r, i)"}
  - let: state(r, i)
    formula: >-
      if(left_end == 'free', v_0 * influence(r, 1, i), 0) + if(left_end == 'fixed', M_0 * influence(r, 3, i), theta_0 * influence(r, 2, i))
      + if(left_end == 'free', 0, Q_0 * influence(r, 4, i)) + loads_at(r, i)

  - section: Эпюры || Diagrams
    figure: diagrams
    note: Усилия $M$ и $Q$ — слева от сечения, если не сказано иное. || $M$ and $Q$ are taken just left of the section unless stated otherwise.
  - for: i
    to: 4
    title: Сечение <i> || Section <i>
    steps:
      - use: foundation-ordinate
        with: {r: 0, total: "state(0, i)"}
        names: {value: v}
        change:
          value: {symbol: v, label: Прогиб || Deflection}
      - use: foundation-ordinate
        with: {r: 1, total: "state(1, i)"}
        names: {value: theta}
        change:
          value: {symbol: \theta, unit: rad, label: Угол поворота || Slope}
      - use: foundation-ordinate
        with: {r: 2, total: "state(2, i)"}
        names: {value: M_left}
        change:
          value: {symbol: M, unit: kN*m, label: Изгибающий момент || Bending moment}
      - quantity: M_right
        symbol: M_{<i>}^{\text{пр}} || M_{<i>}^{\text{right}}
        label: Изгибающий момент справа от сечения || Bending moment just right of the section
        when: i < 4 and i == i_M
        unit: kN*m
        weight: 0.5
        formula: M_left + M_cw
        mistakes:
          - id: couple-jump-reversed
            formula: M_left - M_cw
            message: Скачок отложен не в ту сторону. Слева направо пара, идущая по часовой стрелке, увеличивает $M$. || The jump goes the wrong way. From left to right, a clockwise couple increases $M$.
      - use: foundation-ordinate
        with: {r: 3, total: "state(3, i)"}
        names: {value: Q_left}
        change:
          value: {symbol: Q, unit: kN, label: Поперечная сила || Shear force}
      - quantity: Q_right
        symbol: Q_{<i>}^{\text{пр}} || Q_{<i>}^{\text{right}}
        label: Поперечная сила справа от сечения || Shear force just right of the section
        when: i < 4 and i == i_F
        unit: kN
        weight: 0.5
        formula: Q_left - F
        mistakes:
          - id: jump-reversed
            formula: Q_left + F
            message: Скачок отложен не в ту сторону. Слева направо он идёт по направлению силы. || The jump goes the wrong way. From left to right it follows the direction of the force.

  - section: Давление на грунт || Soil pressure
    figure: pressure
  - for: i
    from: 0
    to: 4
    steps:
      - {let: settlement, formula: "if(i == 0, v_0, v[i])"}
      - quantity: p
        label: Давление в сечении <i> || Pressure at section <i>
        unit: kPa
        weight: 0.25
        formula: k_0 * settlement
        mistakes:
          - id: line-reaction-for-pressure
            when: b != 1 m and settlement != 0
            formula: k * settlement / 1 m
            message: Это отпор на метр длины балки. Давление получают, разделив его на ширину подошвы. || That is the reaction per metre of the beam. Divide it by the width of the base to get the pressure.
  - check: soil_ok
    label: Давление на грунт допустимо || The soil pressure is allowable
    # Wide, so that the verdict holds between the sections too.
    margin: 12%
    formula: max(p[all]) <= with_overstress(p_adm)
