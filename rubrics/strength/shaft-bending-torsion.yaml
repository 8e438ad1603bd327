title: Вал при изгибе с кручением || A shaft in bending and torsion
topic: combined-loading
sources: [katkalo-2022/2.2]
steps:
  - section: Внешние скручивающие моменты || Torques on the wheels
    skill: torque
  - quantity: m
    label: Момент на шкиве || Torque on the pulley
    unit: kN*m
    formula: N / omega
    mistakes:
      - id: omega-as-rpm
        formula: 30 * N / (pi * omega)
        message: Это формула для частоты вращения в об/мин, а задана угловая скорость в рад/с. || That formula is for a speed in rpm, but the angular velocity is given in rad/s.
  - quantity: m_1
    label: Момент на шестерне 1 || Torque on gear 1
    unit: kN*m
    formula: N_1 / omega
  - quantity: m_2
    label: Момент на шестерне 2 || Torque on gear 2
    unit: kN*m
    formula: m - m_1
    also: [(N - N_1) / omega]
    hint: Вал вращается равномерно, поэтому моменты на нём уравновешены. || The shaft turns steadily, so the torques on it balance.
    mistakes:
      - id: torques-added
        formula: m + m_1
        message: Моменты сложены. Шкив мощность подводит, а обе шестерни её снимают. || The torques are added. The pulley takes the power in, and both gears give it off.

  - section: Эпюра крутящих моментов || The torque diagram
    skill: torque
    figure: torque
    note: Моменты — по модулю. У среднего колеса берите больший из двух. || Give magnitudes. At the middle wheel, take the larger of the two.
  - let: is_middle(s)
    formula: min(z, z_1, z_2) < s and s < max(z, z_1, z_2)
  - quantity: T
    label: Крутящий момент в сечении шкива || Torque in the shaft at the pulley
    symbol: M_{кр} || T
    unit: kN*m
    formula: if(is_middle(z), max(m_1, m_2), m)
    mistakes:
      - id: wheel-torque-for-section
        when: is_middle(z)
        formula: m
        message: Это внешний момент шкива, то есть скачок на эпюре. Он расходится по валу в обе стороны. || That is the pulley's own torque, the jump in the diagram. It divides between the two sides.
      - id: smaller-torque
        when: is_middle(z)
        formula: min(m_1, m_2)
        message: Слева и справа от колеса моменты разные; в расчёт идёт больший. || The torque differs on the two sides of the wheel; the larger one counts.
  - quantity: T_1
    label: Крутящий момент в сечении шестерни 1 || Torque in the shaft at gear 1
    symbol: M_{1кр} || T_1
    unit: kN*m
    key: false
    formula: if(is_middle(z_1), max(m, m_2), m_1)
  - quantity: T_2
    label: Крутящий момент в сечении шестерни 2 || Torque in the shaft at gear 2
    symbol: M_{2кр} || T_2
    unit: kN*m
    key: false
    formula: if(is_middle(z_2), max(m, m_1), m_2)

  - section: Силы, изгибающие вал || Forces that bend the shaft
    skill: torque
  - quantity: F
    label: Суммарное натяжение ветвей ремня || Pull of both strands of the belt
    unit: kN
    formula: 3 * (2 * m / D)
    hint: Момент создаёт разность натяжений ветвей, а вал изгибает их сумма. || The difference of the strands' pulls makes the torque; their sum bends the shaft.
    mistakes:
      - id: one-strand
        formula: 2 * m / D
        message: Это окружное усилие — разность натяжений. На вал давят обе ветви ремня. || That is the tangential force, the difference of the pulls. Both strands load the shaft.
      - id: tight-strand-only
        formula: 2 * (2 * m / D)
        message: Это натяжение одной ведущей ветви. Добавьте ведомую. || That is the tight strand alone. Add the slack one.
      - id: diameter-as-arm
        formula: 3 * m / D
        message: Плечо окружного усилия — радиус шкива, а не диаметр. || The arm of the tangential force is the pulley's radius, not its diameter.
  - {use: gear-force, with: {m: m_1, D: D_1}, names: {F: F_1}, sub: "1", of: шестерня 1 || gear 1}
  - {use: gear-force, with: {m: m_2, D: D_2}, names: {F: F_2}, sub: "2", of: шестерня 2 || gear 2}

  - section: Составляющие сил || Components of the forces
    note: Запишите модули. Направления понадобятся в уравнениях равновесия. || Give magnitudes. The directions come in with the equations of equilibrium.
  - {use: force-components, of: шкив || pulley}
  - use: force-components
    with: {F: F_1, alpha: alpha_1}
    names: {F_x: F_1x, F_y: F_1y}
    change: {F_x: {symbol: "F_{1x}"}, F_y: {symbol: "F_{1y}"}}
    of: шестерня 1 || gear 1
  - use: force-components
    with: {F: F_2, alpha: alpha_2}
    names: {F_x: F_2x, F_y: F_2y}
    change: {F_x: {symbol: "F_{2x}"}, F_y: {symbol: "F_{2y}"}}
    of: шестерня 2 || gear 2

  - section: Изгиб в горизонтальной плоскости || Bending in the horizontal plane
    figure: horizontal
    note: Реакции положительны вдоль оси $x$. Положительная реакция даёт у своей опоры положительный момент. || Reactions are positive along $x$. A positive reaction gives a positive moment next to its bearing.
  - use: shaft-plane
    with: {P: sign(cos(alpha)) * F_x, P_1: sign(cos(alpha_1)) * F_1x, P_2: sign(cos(alpha_2)) * F_2x, G: 0}
    names: {R_A: R_Ax, R_B: R_Bx, sum: sum_x, M: M_y, M_1: M_1y, M_2: M_2y}
    change:
      {R_A: {symbol: "R_{Ax}"}, R_B: {symbol: "R_{Bx}"}, sum: {symbol: \Sigma X}, M: {symbol: M_y}, M_1: {symbol: "M_{1y}"}, M_2: {symbol: "M_{2y}"}}

  - section: Изгиб в вертикальной плоскости || Bending in the vertical plane
    figure: vertical
    note: Реакции положительны вверх, вдоль оси $y$. Правило знаков для моментов то же. || Reactions are positive upwards, along $y$. Moments follow the same rule of signs.
  - use: shaft-plane
    with: {P: sign(sin(alpha)) * F_y, P_1: sign(sin(alpha_1)) * F_1y, P_2: sign(sin(alpha_2)) * F_2y}
    names: {R_A: R_Ay, R_B: R_By, sum: sum_y, M: M_x, M_1: M_1x, M_2: M_2x}
    change:
      {R_A: {symbol: "R_{Ay}"}, R_B: {symbol: "R_{By}"}, sum: {symbol: \Sigma Y}, M: {symbol: M_x}, M_1: {symbol: "M_{1x}"}, M_2: {symbol: "M_{2x}"}}

  - section: Суммарные изгибающие моменты || Resultant bending moments
    figure: resultant
  - {use: resultant-moment, of: под шкивом || at the pulley}
  - use: resultant-moment
    with: {M_x: M_1x, M_y: M_1y}
    names: {M_b: M_1b}
    change: {M_b: {symbol: "M_{1изг} || M_{1b}"}}
    of: под шестернёй 1 || at gear 1
  - use: resultant-moment
    with: {M_x: M_2x, M_y: M_2y}
    names: {M_b: M_2b}
    change: {M_b: {symbol: "M_{2изг} || M_{2b}"}}
    of: под шестернёй 2 || at gear 2

  - section: Опасное сечение и диаметр вала || The critical section and the diameter
    skill: strength-theories
  - let: third(M, M_t)
    formula: sqrt(M^2 + M_t^2)
  - {let: at_pulley, formula: "third(M_b, T)"}
  - {let: at_1, formula: "third(M_1b, T_1)"}
  - {let: at_2, formula: "third(M_2b, T_2)"}
  - choice: critical
    label: Опасное сечение || The critical section
    options: {pulley: под шкивом || at the pulley, gear_1: под шестернёй 1 || at gear 1, gear_2: под шестернёй 2 || at gear 2}
    # On a tie the wheel nearer A is named, and the other is right too.
    formula: >-
      if(z < z_1 and z_1 < z_2, largest('pulley', at_pulley, 'gear_1', at_1, 'gear_2', at_2),
      z < z_2 and z_2 < z_1, largest('pulley', at_pulley, 'gear_2', at_2, 'gear_1', at_1),
      z_1 < z and z < z_2, largest('gear_1', at_1, 'pulley', at_pulley, 'gear_2', at_2),
      z_1 < z_2, largest('gear_1', at_1, 'gear_2', at_2, 'pulley', at_pulley),
      z < z_1, largest('gear_2', at_2, 'pulley', at_pulley, 'gear_1', at_1),
      largest('gear_2', at_2, 'gear_1', at_1, 'pulley', at_pulley))
    also:
      - largest('pulley', at_pulley, 'gear_1', at_1, 'gear_2', at_2)
      - largest('gear_2', at_2, 'gear_1', at_1, 'pulley', at_pulley)
  - let: M_bend
    formula: match(critical, 'pulley', M_b, 'gear_1', M_1b, 'gear_2', M_2b)
  - let: M_twist
    formula: match(critical, 'pulley', T, 'gear_1', T_1, 'gear_2', T_2)
  - quantity: M_eq
    label: Эквивалентный момент по третьей теории прочности || Equivalent moment by the third strength theory
    symbol: M_{экв} || M_{eq}
    unit: kN*m
    formula: third(M_bend, M_twist)
    mistakes:
      - id: moments-added
        formula: M_bend + M_twist
        message: Изгибающий и крутящий моменты сложены напрямую. В теории прочности складывают их квадраты. || The bending moment and the torque are simply added. The theory adds their squares.
      - id: torque-left-out
        when: M_twist > 0.3 * M_bend
        formula: M_bend
        message: Не учтён крутящий момент. || The torque is left out.
      - id: fourth-theory
        since: 2
        formula: sqrt(M_bend^2 + 0.75 * M_twist^2)
        message: Это четвёртая теория прочности, а нужна третья. || That is the fourth strength theory; the third is asked for.
      - id: stress-formula-for-moments
        since: 2
        formula: sqrt(M_bend^2 + 4 * M_twist^2)
        message: 'Множитель перед $\tau^2$ в формуле для моментов уже учтён полярным моментом сопротивления. || The factor of $\tau^2$ has no place among moments: the polar modulus has absorbed it.'
      - id: largest-of-different-sections
        since: 2
        formula: third(max(M_b, M_1b, M_2b), max(T, T_1, T_2))
        message: Изгибающий и крутящий моменты берут в одном сечении. || The bending moment and the torque are taken at one section.
  - quantity: d_req
    label: Требуемый диаметр || Required diameter
    symbol: d_{тр} || d_{req}
    unit: mm
    formula: cbrt(32 * M_eq / (pi * sigma_adm))
    also: [cbrt(M_eq / (0.1 * sigma_adm))]
    mistakes:
      - id: polar-modulus
        formula: cbrt(16 * M_eq / (pi * sigma_adm))
        message: Взят полярный момент сопротивления. С эквивалентным моментом работает осевой. || The polar section modulus is used. The equivalent moment goes with the axial one.
      - id: inertia-for-modulus
        formula: cbrt(64 * M_eq / (pi * sigma_adm))
        message: Коэффициент взят из формулы момента инерции, а нужен момент сопротивления. || The factor comes from the moment of inertia, but the section modulus is needed.
  - use: normal-size
    with: {d_least: less_overstress_cbrt(d_req)}
