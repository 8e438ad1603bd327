title: Произвольная сила на торце консоли || An arbitrary force on a cantilever's end
topic: combined-loading
sources: [graphical-selection/end-force]
skill: bending-with-axial
steps:
  - section: Приведение силы к сечению в заделке || Reducing the force to the fixed end
  - quantity: N
    label: Продольная сила || Axial force
    unit: kN
    formula: if(action == 'tension', P * sin(phi), -P * sin(phi))
    mistakes:
      - id: angle-from-the-axis
        formula: if(action == 'tension', P * cos(phi), -P * cos(phi))
        message: Угол отсчитан от плоскости торца, а не от оси стержня. || The angle is measured from the end face, not from the bar's axis.
  - {quantity: P_2, label: Поперечная составляющая (модуль) || Transverse component (magnitude), unit: kN, formula: P * cos(phi)}
  - {quantity: x_P, label: Абсцисса точки приложения || Abscissa of the force's point, unit: cm, key: false, formula: d_1 * sin(beta_1)}
  - {quantity: y_P, label: Ордината точки приложения || Ordinate of the force's point, unit: cm, key: false, formula: d_1 * cos(beta_1)}
  - quantity: M_x
    label: Момент относительно оси $x$ || Moment about $x$
    unit: kN*m
    formula: N * y_P - P_2 * cos(beta_2) * l
    mistakes:
      - id: eccentricity-left-out
        formula: -P_2 * cos(beta_2) * l
        message: Продольная составляющая приложена не в центре тяжести и тоже изгибает стержень. || The axial component is off the centroid, so it bends the bar too.
      - id: transverse-force-not-resolved
        since: 2
        formula: N * y_P - P_2 * l
        message: Поперечную силу нужно разложить по осям сечения. || The transverse force must be resolved along the section's axes.
  - quantity: M_y
    label: Момент относительно оси $y$ || Moment about $y$
    unit: kN*m
    formula: N * x_P - P_2 * sin(beta_2) * l
    mistakes:
      - id: transverse-moment-reversed
        formula: N * x_P + P_2 * sin(beta_2) * l
        message: Поперечная сила сжимает волокна с той стороны, куда она направлена. || A transverse force compresses the fibres on the side that it points to.
      - id: transverse-force-not-resolved
        since: 2
        formula: N * x_P - P_2 * l
        message: Поперечную силу нужно разложить по осям сечения. || The transverse force must be resolved along the section's axes.
  - quantity: M_t
    label: Крутящий момент (модуль) || Torque (magnitude)
    symbol: M_к || M_t
    unit: kN*m
    formula: P_2 * d_1 * abs(sin(beta_1 - beta_2))
    mistakes:
      - id: whole-distance-as-arm
        formula: P_2 * d_1
        message: Плечо — это расстояние от центра тяжести до линии действия силы, а не до точки её приложения. || The arm is the distance from the centroid to the force's line, not to its point.
  - {use: resultant-moment, names: {M_b: M}, change: {M_b: {symbol: M, skill: bending-with-axial}}}
  - quantity: alpha
    label: Острый угол между плоскостью момента и осью $y$ || Acute angle between the moment's plane and the axis $y$
    unit: deg
    formula: atan(abs(M_y / M_x))
    mistakes:
      - {id: angle-from-x, formula: atan(abs(M_x / M_y)), message: Это угол с осью $x$. || That is the angle to the axis $x$.}
  - {quantity: e, label: Эксцентриситет || Eccentricity, unit: cm, formula: M / abs(N)}

  - section: Подбор по графику || Choosing by the chart
    figure: chart
  - {let: profiles, formula: "if(family == 'timber', timber_beams, i_beams)"}
  - use: chart-selection
    with: {axial: yes}

  - section: Касательные напряжения от кручения || Shear stress from the torque
    skill: torsion
  - quantity: W_t
    label: Момент сопротивления кручению || Torsion modulus
    symbol: W_к || W_t
    unit: cm^3
    formula: >-
      if(family == 'timber', interpolate(rectangle_torsion, chosen.h / chosen.b, 'beta_W') * chosen.h * chosen.b^2,
      (2 * chosen.b * chosen.t^3 + (chosen.h - 2 * chosen.t) * chosen.s^3) / (3 * chosen.t))
    mistakes:
      - id: bending-modulus
        since: 2
        formula: chosen.Wx
        message: Это момент сопротивления изгибу, а не кручению. || That is the modulus for bending, not for torsion.
      - id: polar-as-sum
        since: 2
        formula: chosen.Wx + chosen.Wy
        message: Момент сопротивления кручению не равен сумме осевых. || The torsion modulus is not the sum of the bending ones.
  - quantity: tau
    label: Наибольшее касательное напряжение || Largest shear stress
    unit: MPa
    formula: M_t / W_t
    mistakes:
      - id: bending-modulus
        since: 2
        formula: M_t / chosen.Wx
        message: Крутящий момент делят на момент сопротивления кручению. || A torque is divided by the torsion modulus.
  - {check: shear_ok, label: Прочность по касательным напряжениям обеспечена || The shear stress is within the allowable one, formula: tau <= with_overstress(R_t)}
