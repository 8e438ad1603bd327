title: Прогибы балки. Метод начальных параметров || Beam deflections by initial parameters
topic: deflections
sources: [handbook/3]
skill: initial-parameters
steps:
  - use: segments
  - use: beam-loads
  - use: beam-reactions

  # The load terms of the universal equation at x: p is 1 for the slope and 2 for the deflection.
  - {let: "ramp(x, from, p)", formula: "if(x > from, nth(p, x - from, (x - from)^2 / 2, (x - from)^3 / 6, (x - from)^4 / 24), 0)"}
  - let: of_points(x, p)
    formula: sum(-couple(i) * ramp(x, z(i), p) - force(i) * ramp(x, z(i), p + 1) for i in 0..3 if i < n)
  - let: of_loads(x, p)
    formula: of_points(x, p) + q_down * ramp(x, z_q1, p + 2) - q_down * ramp(x, z_q2, p + 2)
  - {let: uncompensated(x), formula: "q_down * ramp(x, z_q2, 4)"}
  - {let: of_couples(x), formula: "sum(-couple(i) * ramp(x, z(i), 2) for i in 0..3 if i < n)"}

  - section: Начальные параметры || Initial parameters
    note: Звёздочкой отмечена сумма слагаемых от нагрузок и реакций, без $v_0$, $\theta_0$ и $\Delta\theta$. || A star marks the sum of the terms of loads and reactions, without $v_0$, $\theta_0$ and $\Delta\theta$.
  - {let: is_fixed_right, formula: scheme == 'cantilever' and z_A > 0}
  - quantity: slope_A
    symbol: EI\theta^*_A
    label: Грузовая часть угла поворота на опоре $A$ || Load part of the slope at $A$
    when: is_fixed_right
    unit: kN*m^2
    key: false
    formula: of_loads(z_A, 1)
  - quantity: sag_A
    symbol: EIv^*_A
    label: Грузовая часть прогиба на опоре $A$ || Load part of the deflection at $A$
    when: z_A > 0
    unit: kN*m^3
    key: false
    formula: of_loads(z_A, 2)
  - quantity: sag_B
    symbol: EIv^*_B
    label: Грузовая часть прогиба на опоре $B$ || Load part of the deflection at $B$
    when: scheme != 'cantilever'
    unit: kN*m^3
    formula: of_loads(z_B, 2)
    mistakes:
      - id: load-not-compensated
        when: z_q2 < z_B
        formula: of_loads(z_B, 2) + uncompensated(z_B)
        message: Слагаемое от $q$ продолжает нагрузку до самого сечения. Там, где она кончается, добавьте компенсирующую. || The term in $q$ carries the load on up to the section. Add an opposite load from the point where it ends.
      - id: couple-term-sign
        when: of_couples(z_B) != 0
        formula: of_loads(z_B, 2) - 2 * of_couples(z_B)
        message: Слагаемые от пар взяты с обратным знаком. Знак каждого противоположен знаку изгибающего момента от этой пары. || The couples' terms have the wrong sign. Each is opposite in sign to the bending moment that its couple causes.
      - id: factorials-left-out
        since: 2
        formula: sum(-2 * couple(i) * ramp(z_B, z(i), 2) - 6 * force(i) * ramp(z_B, z(i), 3) for i in 0..3 if i < n) + 24 * q_down * (ramp(z_B, z_q1, 4) - ramp(z_B, z_q2, 4))
        message: Каждое слагаемое делят на факториал его степени. || Each term is divided by the factorial of its power.
      - id: slope-equation
        since: 2
        formula: of_loads(z_B, 1) * 1 m
        message: Это уравнение углов поворота; для прогибов степени на единицу выше. || That is the equation of slopes; for deflections each power is one higher.
  - quantity: EI_theta_0
    symbol: EI\theta_0
    label: Угол поворота в начале координат, умноженный на $EI$ || Slope at the origin, times $EI$
    unit: kN*m^2
    formula: if(is_fixed_right, -slope_A, scheme == 'cantilever' or scheme == 'hinged', 0, (if(z_A > 0, sag_A, 0) - sag_B) / (z_B - z_A))
    hint: На каждой опоре равен нулю прогиб, а в заделке ещё и угол поворота. || The deflection is zero at each support, and at a fixed end so is the slope.
    mistakes:
      - id: origin-taken-as-support
        when: scheme == 'overhang' and z_A > 0
        formula: -sag_B / z_B
        message: Левый конец балки свободен, и прогиб в нём не равен нулю. Нужны условия на обеих опорах. || The beam's left end is free, so its deflection is not zero. Use the conditions at both supports.
  - quantity: EI_v_0
    symbol: EIv_0
    label: Прогиб в начале координат, умноженный на $EI$ || Deflection at the origin, times $EI$
    unit: kN*m^3
    formula: if(z_A > 0, -EI_theta_0 * z_A - sag_A, 0)
    also: ["if(scheme == 'overhang' and z_A > 0, -EI_theta_0 * z_B - sag_B, z_A > 0, -EI_theta_0 * z_A - sag_A, 0)"]
    mistakes:
      - id: initial-slope-left-out
        when: z_A > 0
        formula: -sag_A
        message: В условии на опоре пропущено слагаемое $EI\theta_0 z$. || The term $EI\theta_0 z$ is missing from the condition at the support.
  - quantity: EI_kink
    symbol: EI\Delta\theta
    label: Скачок угла поворота в шарнире, умноженный на $EI$ || Jump of the slope at the hinge, times $EI$
    when: scheme == 'hinged'
    unit: kN*m^2
    formula: -sag_B / (z_B - z_H)
    mistakes:
      - id: kink-from-origin
        formula: -sag_B / z_B
        message: Скачок угла действует только правее шарнира, его плечо отсчитывают от шарнира. || The jump acts only to the right of the hinge, so its arm is measured from the hinge.
  - {let: of_kink(x), formula: "if(scheme == 'hinged' and x > z_H, EI_kink * (x - z_H), 0)"}
  - {let: sag(x), formula: "EI_v_0 + EI_theta_0 * x + of_kink(x) + of_loads(x, 2)"}

  - section: Изогнутая ось || The elastic line
    figure: line
    note: Прогиб положителен вниз, угол поворота — по часовой стрелке. || Deflections are positive downwards and slopes clockwise.
  - use: bending-stiffness
  - quantity: v_0
    diagram: v
    label: Прогиб левого конца || Deflection of the left end
    unit: mm
    weight: 0.5
    formula: EI_v_0 / EI
  - for: j
    to: n
    max: 4
    title: Участок <j> || Segment <j>
    steps:
      - {let: middle, symbol: 'z_{<j>}^{\text{ср}} || z_{<j>}^{\text{m}}', unit: m, formula: "z(j) - l[j] / 2"}
      - use: deflection-ordinate
        with: {x: middle}
        names: {v: v_mid}
        change:
          v: {symbol: 'v_{<j>}^{\text{ср}} || v_{<j>}^{\text{m}}', label: Прогиб посередине участка <j> || Deflection at the middle of segment <j>}
      - use: deflection-ordinate
        with: {x: z(j)}
        names: {v: v_end}
        change:
          v: {symbol: v_<j>, label: Прогиб в конце участка <j> || Deflection at the end of segment <j>}
      - quantity: theta
        label: Угол поворота в конце участка <j> || Slope at the end of segment <j>
        unit: rad
        key: false
        formula: (EI_theta_0 + if(scheme == 'hinged' and z(j) > z_H, EI_kink, 0) + of_loads(z(j), 1)) / EI

  - section: Проверка жёсткости || Stiffness check
  - quantity: f
    label: Наибольший по модулю из найденных прогибов || Largest of these deflections, by magnitude
    unit: mm
    formula: max(abs(v_0), max(max(abs(v_mid[j]), abs(v_end[j])) for j in 1..4 if j <= n))
  - check: stiff
    label: Жёсткость обеспечена || The beam is stiff enough
    # Wide, so that the verdict holds for the true largest deflection too, which may lie between the sections.
    margin: 10%
    formula: f <= f_adm
  - quantity: I_req
    symbol: I_{\text{тр}} || I_{\text{req}}
    label: Момент инерции, при котором $f = [f]$ || Second moment of area at which $f = [f]$
    unit: cm^4
    formula: beam.Ix * f / f_adm
    mistakes:
      - id: stiffness-ratio-inverted
        formula: beam.Ix * f_adm / f
        message: Прогиб обратно пропорционален моменту инерции. || The deflection is inversely proportional to the second moment of area.

  # For drawn variants, whose beam should be fairly stressed.
  - let: bending(x)
    formula: sum(couple(i) + force(i) * (x - z(i)) for i in 0..3 if i < n and z(i) < x) - q_down * (ramp(x, z_q1, 2) - ramp(x, z_q2, 2))
  - {let: M_sampled, formula: "max(abs(couple(0)), max(max(abs(bending(z(j))), abs(bending(middle[j]))) for j in 1..4 if j <= n))"}
