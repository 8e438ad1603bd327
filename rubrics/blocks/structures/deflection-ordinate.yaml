# The deflection at x from the universal equation sag(x) = EI v. Two of its terms are passed apart, to name the slips.
params: {x: m, sag: any, of_kink: any, uncompensated: any, EI_theta_0: kN*m^2, EI: kN*m^2}
skill: initial-parameters
steps:
  - quantity: v
    label: Прогиб || Deflection
    unit: mm
    formula: sag(x) / EI
    hint: Слагаемые, у которых разность в скобках отрицательна, отбрасывают. || Drop each term whose bracket is negative.
    mistakes:
      - id: load-not-compensated
        when: uncompensated(x) != 0
        formula: (sag(x) + uncompensated(x)) / EI
        message: Нагрузка $q$ кончается левее этого сечения, а компенсирующее слагаемое не добавлено. || The load $q$ ends to the left of this section, but the compensating term is missing.
      - id: initial-slope-left-out
        when: EI_theta_0 != 0
        formula: (sag(x) - EI_theta_0 * x) / EI
        message: Пропущено слагаемое с начальным углом поворота. || The term with the initial slope is missing.
      - id: kink-left-out
        when: of_kink(x) != 0
        formula: (sag(x) - of_kink(x)) / EI
        message: Правее шарнира в уравнение входит скачок угла поворота. || To the right of the hinge the equation includes the jump of the slope.
