# A simply supported beam under a uniform load. Omit M_n where no deflection is checked.
params: {q: kN/m, l: m, gamma_f: {unit: 1, default: 1}}
skill: girder-forces
steps:
  - quantity: M
    label: Расчётный момент в середине пролёта || Design moment at midspan
    unit: kN*m
    formula: q * l^2 / 8
    mistakes:
      - id: cantilever-moment
        formula: q * l^2 / 2
        message: Это момент в заделке консоли, а балка опёрта шарнирно. || That is a cantilever's moment; this beam is simply supported.
      - id: point-load-moment
        formula: q * l^2 / 4
        message: Так было бы, если бы вся нагрузка стояла в середине пролёта. || That would hold with the whole load at midspan.
      - id: factored-twice
        when: gamma_f != 1
        formula: gamma_f * q * l^2 / 8
        message: 'Нагрузка уже расчётная: умножать её на $\gamma_f$ не нужно. || The load is already a design load: do not multiply it by $\gamma_f$.'
      - id: service-load
        since: 2
        formula: q * l^2 / (8 * gamma_f)
        when: gamma_f != 1
        message: Прочность проверяют на расчётную нагрузку, а не на нормативную. || Strength is checked under the design load, not the service load.
  - quantity: Q
    label: Поперечная сила на опоре || Shear at the support
    unit: kN
    formula: q * l / 2
    mistakes:
      - id: whole-load
        formula: q * l
        message: Нагрузка делится между двумя опорами. || Two supports share the load.
  - quantity: M_n
    label: Момент от нормативной нагрузки || Moment under the service load
    unit: kN*m
    formula: M / gamma_f
    key: false
    mistakes:
      - id: multiplied-by-factor
        formula: M * gamma_f
        message: Нормативная нагрузка меньше расчётной. || The service load is less than the design load.
