title: Статически неопределимый вал || A shaft fixed at both ends
topic: torsion
steps:
  - section: Характеристики сечений || Properties of the sections
    skill: torsion
  - for: j
    to: n
    max: 3
    title: Участок <j> || Segment <j>
    steps:
      - quantity: I_p
        symbol: I_{p<j>}
        label: Полярный момент инерции участка <j> || Polar moment of inertia of segment <j>
        unit: cm^4
        weight: 0.5
        formula: pi * if(shape[j] == 'ring', d[j]^4 - d_in[j]^4, d[j]^4) / 32
        also: ["0.1 * if(shape[j] == 'ring', d[j]^4 - d_in[j]^4, d[j]^4)"]
        mistakes:
          - id: axial-moment
            formula: pi * if(shape[j] == 'ring', d[j]^4 - d_in[j]^4, d[j]^4) / 64
            message: Это осевой момент инерции, а нужен полярный. || That is the axial moment of inertia, but the polar one is needed.
          - id: bore-subtracted-first
            since: 2
            formula: pi * (d[j] - d_in[j])^4 / 32
            when: shape[j] == 'ring'
            message: Вычитают четвёртые степени диаметров, а не сами диаметры. || The fourth powers of the diameters are subtracted, not the diameters.
      - quantity: W_p
        symbol: W_{p<j>}
        label: Полярный момент сопротивления участка <j> || Polar modulus of segment <j>
        unit: cm^3
        weight: 0.5
        formula: 2 * I_p / d[j]
        mistakes:
          - id: moduli-subtracted
            when: shape[j] == 'ring'
            formula: pi * (d[j]^3 - d_in[j]^3) / 16
            message: Вычитают моменты инерции, а не моменты сопротивления. || Subtract the moments of inertia, not the moduli.
          - id: bore-left-out
            since: 2
            formula: pi * d[j]^3 / 16
            when: shape[j] == 'ring'
            message: "Сечение полое: отверстие нужно учесть. || The section is hollow: the bore must be allowed for."

  - section: Реактивные моменты || Couples at the walls
    skill: fixed-ends
  - {let: beyond(j), formula: "sum(m[i] for i in 1..2 if i >= j and i < n)"}
  - {let: rigidity(j), formula: "G * I_p[j]"}
  - quantity: phi_m
    symbol: \varphi_{Bm}
    label: Угол поворота освобождённого конца $B$ от заданных моментов || Rotation of the released end $B$ under the given couples
    unit: rad
    formula: sum(beyond(j) * l[j] / rigidity(j) for j in 1..2 if j < n)
    mistakes:
      - id: own-couple-only
        when: n == 3
        formula: sum(m[j] * l[j] / rigidity(j) for j in 1..2)
        message: Каждый момент закручивает все участки между собой и заделкой $A$. || Each couple twists every segment between itself and the wall $A$.
      - id: couples-unsigned
        since: 2
        formula: sum(sum(abs(m[i]) for i in 1..2 if i >= j and i < n) * l[j] / rigidity(j) for j in 1..2 if j < n)
        message: Моменты складывают с учётом направления. || Couples are added with their directions.
  - quantity: M_B
    label: Момент в заделке $B$ || Couple at the wall $B$
    unit: kN*m
    weight: 2
    formula: -phi_m / sum(l[j] / rigidity(j) for j in 1..3 if j <= n)
    hint: Этот момент закручивает весь вал и возвращает конец $B$ на место. || This couple twists the whole shaft, and brings the end $B$ back.
    mistakes:
      - id: stiffness-ignored
        formula: -sum(beyond(j) * l[j] for j in 1..2 if j < n) / sum(l[all])
        message: Жёсткости участков разные и в уравнении совместности не сокращаются. || The segments differ in rigidity, which does not cancel in the equation of compatibility.
      - id: shared-equally
        formula: -sum(m[all]) / 2
        message: Заделки делят нагрузку не поровну, а по жёсткости участков. || The walls do not share the load equally, but by the stiffness of the segments.
      - id: last-segment-only
        since: 2
        formula: -phi_m * rigidity(n) / l[n]
        message: Реактивный момент закручивает весь вал, а не один участок. || The wall's couple twists the whole shaft, not one segment.
      - id: one-section-for-all
        since: 2
        formula: -phi_m * rigidity(1) / sum(l[all])
        message: У каждого участка своя жёсткость. || Each segment has its own rigidity.
  - quantity: M_A
    label: Момент в заделке $A$ || Couple at the wall $A$
    unit: kN*m
    formula: -sum(m[all]) - M_B

  - section: Эпюра крутящих моментов || Torque diagram
    skill: torsion
    figure: torques
  - for: j
    to: n
    max: 3
    steps:
      - quantity: T
        label: Крутящий момент на участке <j> || Torque in segment <j>
        unit: kN*m
        formula: M_B + if(j < n, beyond(j), 0)
        also: ["-M_A - sum(m[i] for i in 1..2 if i < j)"]
        mistakes:
          - id: reaction-left-out
            when: j < n
            formula: beyond(j)
            message: Справа от сечения действует и момент заделки $B$. || The couple of the wall $B$ acts to the right of the section too.

  - section: Проверка прочности || Strength check
    skill: torsion
  - for: j
    to: n
    max: 3
    steps:
      - quantity: tau
        label: Наибольшее напряжение на участке <j>, по модулю || Largest stress in segment <j>, by magnitude
        unit: MPa
        formula: abs(T[j]) / W_p[j]
        mistakes:
          - id: inertia-for-modulus
            since: 2
            formula: abs(T[j]) / I_p[j] * 1 cm
            message: Момент делят на момент сопротивления, а не на момент инерции. || The torque is divided by the modulus, not by the moment of inertia.
  - quantity: tau_max
    symbol: \tau_{\max}
    label: Наибольшее напряжение в вале || Largest stress in the shaft
    unit: MPa
    weight: 0.5
    formula: max(tau[all])
  - {check: strong, label: Прочность обеспечена || The shaft is strong enough, formula: tau_max <= with_overstress(tau_adm)}

  - section: Эпюра углов поворота || Diagram of rotations
    skill: torsion
    figure: twists
  - use: shaft-twists
