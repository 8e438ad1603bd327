title: Изгиб с растяжением или сжатием || Bending with tension or compression
topic: combined-loading
sources: [handbook/4]
skill: bending-with-axial
steps:
  - section: Сечение || The section
  - use: bar-section

  - section: Усилия у основания || Internal forces at the base
  - {quantity: N, label: Продольная сила || Axial force, unit: kN, formula: "if(action == 'tension', P, -P)"}
  - {let: off_axis_y, formula: scheme == 'eccentric' or scheme == 'eccentric-force'}
  - {let: off_axis_x, formula: scheme == 'eccentric' or scheme == 'eccentric-uniform'}
  - quantity: M_x
    label: Момент относительно оси $x$ || Moment about $x$
    unit: kN*m
    formula: if(off_axis_y, N * y_P, -q_y * l^2 / 2)
    mistakes:
      - id: eccentricities-swapped
        when: scheme == 'eccentric'
        formula: N * x_P
        message: Плечо силы относительно оси $x$ — ордината точки приложения. || The force's arm about $x$ is the ordinate of its point.
      - id: resultant-at-the-top
        when: not off_axis_y
        formula: -q_y * l^2
        message: Равнодействующая равномерной нагрузки приложена на середине высоты. || The resultant of a uniform load acts at half the height.
      - id: simple-span-moment
        since: 2
        formula: -q_y * l^2 / 8
        when: not off_axis_y
        message: Это момент в шарнирно опёртой балке, а стержень защемлён. || That is a simple span's moment; this bar is a cantilever.
      - id: arm-along-the-bar
        since: 2
        formula: N * l
        when: off_axis_y
        message: Плечо продольной силы — её эксцентриситет, а не длина стержня. || The arm of an axial force is its eccentricity, not the bar's length.
  - quantity: M_y
    label: Момент относительно оси $y$ || Moment about $y$
    unit: kN*m
    formula: "if(off_axis_x, N * x_P, -F_x * l)"
    mistakes:
      - id: eccentricities-swapped
        since: 2
        formula: N * y_P
        when: off_axis_x
        message: Плечо силы относительно оси $y$ — абсцисса её точки. || The force's arm about $y$ is the abscissa of its point.

  - section: Нейтральная ось и напряжения || The neutral axis and the stresses
    figure: neutral
  - quantity: a_x
    label: Отрезок, отсекаемый нейтральной осью на оси $x$ || Intercept of the neutral axis on $x$
    unit: cm
    formula: -N * I_y / (M_y * A)
    mistakes:
      - id: intercepts-swapped
        formula: -N * I_x / (M_x * A)
        message: Это отрезок на оси $y$. На оси $x$ ордината равна нулю, и остаётся слагаемое с $M_y$. || That is the intercept on $y$. On the axis $x$ the ordinate is zero, which leaves the term with $M_y$.
  - quantity: a_y
    label: Отрезок, отсекаемый нейтральной осью на оси $y$ || Intercept of the neutral axis on $y$
    unit: cm
    formula: -N * I_x / (M_x * A)
    mistakes:
      - id: inertias-swapped
        formula: -N * I_y / (M_x * A)
        message: Моменту $M_x$ соответствует момент инерции $I_x$. || The moment $M_x$ goes with the moment of inertia $I_x$.
  - {quantity: sigma_N, label: Напряжение от продольной силы || Stress from the axial force, unit: MPa, key: false, formula: N / A}
  - {use: corner-stress, with: {way: 1, axial: yes}, suffix: _max, sub: I, of: "точка I, где $\\sigma$ наибольшее || point I, where $\\sigma$ is greatest"}
  - {use: corner-stress, with: {way: -1, axial: yes}, suffix: _min, sub: II, of: "точка II, где $\\sigma$ наименьшее || point II, where $\\sigma$ is least"}
  - check: crosses
    label: Нейтральная ось пересекает сечение || The neutral axis crosses the section
    formula: sigma_max > 0 and sigma_min < 0
  - check: strong
    label: Прочность обеспечена || The post is strong enough
    formula: sigma_max <= with_overstress(sigma_t_adm) and -sigma_min <= with_overstress(sigma_c_adm)
