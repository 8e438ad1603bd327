title: Подбор вала по прочности и жёсткости || Sizing a shaft for strength and stiffness
topic: torsion
steps:
  - section: Моменты на шкивах || Couples on the pulleys
    skill: torque
  - quantity: omega
    label: Угловая скорость || Angular velocity
    unit: 1/s
    formula: pi * n / (30 s)
    mistakes:
      - id: turns-for-radians
        formula: n / (60 s)
        message: Это число оборотов в секунду. В каждом обороте $2\pi$ радиан. || That is the number of turns a second. Each turn is $2\pi$ radians.
      - id: minutes-not-converted
        since: 2
        formula: 2 * pi * n / 1 s
        message: Обороты даны в минуту, а скорость нужна в секунду. || The revolutions are per minute; the velocity is per second.
  - quantity: P_in
    symbol: P_{\text{вед}} || P_{\text{in}}
    label: Мощность на ведущем шкиве || Power at the driving pulley
    unit: kW
    weight: 0.5
    formula: sum(P[j] for j in 1..4 if j != driver)
  - for: j
    to: 4
    steps:
      - quantity: m
        label: Момент на шкиве <j>, по модулю || Couple on pulley <j>, by magnitude
        unit: kN*m
        weight: 0.5
        formula: if(j == driver, P_in, P[j]) / omega
        mistakes:
          - id: rpm-as-omega
            formula: if(j == driver, P_in, P[j]) / n * 1 s
            message: Мощность делят на угловую скорость в рад/с, а не на число оборотов в минуту. || Power is divided by the angular velocity in rad/s, not by the revolutions a minute.

  - section: Эпюра крутящих моментов || Torque diagram
    skill: torque
    figure: torques
  - {let: applied(i), formula: "if(i == driver, m[i], -m[i])"}
  - for: j
    to: 3
    steps:
      - quantity: T
        label: Крутящий момент на участке <j> || Torque in segment <j>
        unit: kN*m
        formula: sum(applied(i) for i in 1..j)
        also: ["-sum(applied(i) for i in 1..4 if i > j)", "if(j == 1, 0 [kN*m], T[j - 1]) + applied(j)"]
        mistakes:
          - id: own-couple-only
            when: j > 1
            formula: applied(j)
            message: Крутящий момент равен сумме всех моментов по одну сторону от сечения. || The torque is the sum of all the couples on one side of the section.
          - id: couples-unsigned
            when: j > 1 and j >= driver
            formula: sum(m[i] for i in 1..j)
            message: Моменты ведущего и ведомых шкивов направлены противоположно. || The couples of the driving and the driven pulleys act in opposite senses.
  - quantity: T_max
    symbol: '|T|_{\max}'
    label: Наибольший по модулю крутящий момент || Largest torque, by magnitude
    unit: kN*m
    formula: max(abs(T[j]) for j in 1..3)
    mistakes:
      - id: driving-couple-as-torque
        when: driver == 2 or driver == 3
        formula: m[driver]
        message: Момент ведущего шкива расходится в две стороны, и целиком его не передаёт ни один участок. || The driving couple goes two ways, and no segment carries all of it.

  - section: Сплошной вал || The solid shaft
    skill: shaft-design
  - quantity: d_tau
    symbol: d_\tau
    label: Диаметр, требуемый по прочности || Diameter required for strength
    unit: mm
    formula: cbrt(16 * T_max / (pi * tau_adm))
    mistakes:
      - id: axial-modulus
        formula: cbrt(32 * T_max / (pi * tau_adm))
        message: Взят осевой момент сопротивления. При кручении нужен полярный, вдвое больший. || That uses the axial modulus. Torsion needs the polar one, which is twice as large.
  - quantity: d_theta
    symbol: d_\theta
    label: Диаметр, требуемый по жёсткости || Diameter required for stiffness
    unit: mm
    formula: (32 * T_max / (pi * G * theta_adm))^(1 / 4)
    mistakes:
      - id: twist-limit-in-degrees
        formula: (32 * T_max * 1 deg / (pi * G * theta_adm))^(1 / 4)
        message: Допускаемый угол нужно перевести из градусов в радианы. || The allowable twist must be converted from degrees to radians.
      - id: young-for-shear-modulus
        since: 2
        formula: (32 * T_max / (pi * 200000 MPa * theta_adm))^(1 / 4)
        message: При кручении нужен модуль сдвига $G$, а не $E$. || Torsion takes the shear modulus $G$, not $E$.
  - choice: governs
    label: Условие, определяющее диаметр || The condition that governs the diameter
    weight: 0.5
    options: {strength: прочность || strength, stiffness: жёсткость || stiffness}
    formula: largest('strength', d_tau, 'stiffness', d_theta)
  - use: normal-size
    with: {d_req: "max(d_tau, d_theta)", d_least: "max(less_overstress_cbrt(d_tau), d_theta)"}
    change:
      d: {label: Принятый диаметр сплошного вала || Adopted diameter of the solid shaft}

  - section: Полый вал || The hollow shaft
    skill: shaft-design
  - quantity: D_tau
    symbol: D_\tau
    label: Наружный диаметр, требуемый по прочности || Outer diameter required for strength
    unit: mm
    formula: cbrt(16 * T_max / (pi * tau_adm * (1 - c^4)))
    also: [d_tau / cbrt(1 - c^4)]
    mistakes:
      - id: moduli-subtracted
        formula: cbrt(16 * T_max / (pi * tau_adm * (1 - c^3)))
        message: Вычитают моменты инерции, а не моменты сопротивления, поэтому $c$ входит в четвёртой степени. || It is the moments of inertia that are subtracted, not the moduli, so $c$ enters to the fourth power.
      - id: area-ratio
        since: 2
        formula: cbrt(16 * T_max / (pi * tau_adm * (1 - c^2)))
        message: Отношение диаметров входит в момент сопротивления в четвёртой степени. || The ratio of the diameters enters the modulus to the fourth power.
  - quantity: D_theta
    symbol: D_\theta
    label: Наружный диаметр, требуемый по жёсткости || Outer diameter required for stiffness
    unit: mm
    formula: (32 * T_max / (pi * G * theta_adm * (1 - c^4)))^(1 / 4)
    also: [d_theta / (1 - c^4)^(1 / 4)]
  - use: normal-size
    with: {d_req: "max(D_tau, D_theta)", d_least: "max(less_overstress_cbrt(D_tau), D_theta)"}
    names: {d: D}
    change:
      d: {symbol: D, label: Принятый наружный диаметр полого вала || Adopted outer diameter of the hollow shaft}
  - quantity: mass_ratio
    symbol: k
    label: Отношение массы полого вала к массе сплошного || Mass of the hollow shaft over that of the solid one
    unit: 1
    formula: D^2 * (1 - c^2) / d^2
    mistakes:
      - id: bore-left-out
        formula: D^2 / d^2
        message: Из площади полого вала не вычтено отверстие. || The bore was not taken out of the hollow shaft's area.
      - id: ratio-of-diameters
        since: 2
        formula: D / d
        message: Масса пропорциональна площади сечения, а не диаметру. || Mass goes with the area, not with the diameter.
      - id: inertia-factor
        since: 2
        formula: D^2 * (1 - c^4) / d^2
        message: В площадь кольца отношение диаметров входит в квадрате. || The ratio of the diameters enters a ring's area squared.

  - section: Эпюра углов поворота сплошного вала || Twist diagram of the solid shaft
    skill: torsion
    figure: twists
  - quantity: I_p
    label: Полярный момент инерции || Polar moment of inertia
    unit: cm^4
    formula: pi * d^4 / 32
    also: [0.1 * d^4]
    mistakes:
      - id: axial-moment
        formula: pi * d^4 / 64
        message: Это осевой момент инерции, а нужен полярный. || That is the axial moment of inertia, but the polar one is needed.
  - {let: rigidity(j), formula: G * I_p}
  - use: shaft-twists
    with: {n: 3}
