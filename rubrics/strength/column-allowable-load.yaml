title: Допускаемая нагрузка на сжатую стойку || The allowable load on a post
topic: buckling
sources: [buckling-lecture/example-1]
steps:
  - section: Гибкость стойки || Slenderness
    skill: slenderness
  - use: effective-length
  - let: is_round
    formula: section == 'circle' or section == 'ring'
  - let: d_4
    formula: if(section == 'ring', d^4 - d_in^4, d^4)
  - quantity: I_min
    label: Наименьший момент инерции || Least moment of inertia
    skill: section-properties
    unit: cm^4
    formula: if(is_round, pi * d_4 / 64, section == 'square', a^4 / 12, b < h, h * b^3 / 12, b * h^3 / 12)
    mistakes:
      - id: strong-axis
        when: section == 'rectangle'
        formula: max(b, h)^3 * min(b, h) / 12
        message: Это наибольший момент инерции. Стойка выпучивается в плоскости наименьшей жёсткости. || That is the largest moment of inertia. The post buckles in its least stiff plane.
      - id: polar-moment
        when: is_round
        formula: pi * d_4 / 32
        message: Это полярный момент инерции, а нужен осевой. || That is the polar moment of inertia, but the axial one is needed.
      - id: bore-subtracted-first
        when: section == 'ring'
        formula: pi * (d - d_in)^4 / 64
        message: Вычитают четвёртые степени диаметров, а не сами диаметры. || Subtract the fourth powers of the diameters, not the diameters themselves.
      - id: modulus-for-inertia
        since: 2
        formula: if(is_round, pi * d_4 / (32 * d), section == 'square', a^3 / 6, max(b, h) * min(b, h)^2 / 6) * 1 cm
        message: Это момент сопротивления, а нужен момент инерции. || That is the section modulus; the second moment is needed.
  - quantity: A
    label: Площадь сечения || Area of the section
    skill: section-properties
    unit: cm^2
    formula: match(section, 'square', a^2, 'rectangle', b * h, 'circle', pi * d^2 / 4, pi * (d^2 - d_in^2) / 4)
    mistakes:
      - id: diameter-as-radius
        when: section == 'circle'
        formula: pi * d^2
        message: В формулу с радиусом подставлен диаметр. || The diameter is put into the formula for the radius.
      - id: bore-subtracted-first
        since: 2
        formula: pi * (d - d_in)^2 / 4
        when: section == 'ring'
        message: Вычитают квадраты диаметров, а не сами диаметры. || The squares of the diameters are subtracted, not the diameters.
  - quantity: i_min
    label: Наименьший радиус инерции || Least radius of gyration
    unit: cm
    formula: sqrt(I_min / A)
    mistakes:
      - id: half-the-size
        since: 2
        formula: if(is_round, d, section == 'square', a, min(b, h)) / 2
        message: Радиус инерции — не половина размера сечения. || The radius of gyration is not half the section's size.
  - quantity: lambda_max
    label: Гибкость || Slenderness
    unit: 1
    formula: mu * l / i_min
    mistakes:
      - id: length-not-reduced
        when: mu != 1
        formula: l / i_min
        message: Не учтён коэффициент приведения длины. || The effective-length factor is left out.
      - id: metres-over-centimetres
        formula: mu * l / i_min / 100
        message: Длина подставлена в метрах, а радиус инерции — в сантиметрах. || The length is in metres, but the radius of gyration is in centimetres.

  - section: Допускаемая нагрузка || The allowable load
    skill: buckling-factor
  - use: buckling-factor
    with: {lambda: lambda_max, table: buckling_by_material, column: material, shows_drop: yes}
  - quantity: phi
    label: Принятый коэффициент (можно округлить до сотых) || The factor as used (it may be rounded to two digits)
    unit: 1
    formula: phi_t
    also: ["round_to(phi_t, 0.01)"]
  - quantity: P_adm
    label: Допускаемая нагрузка || Allowable load
    symbol: '[P]'
    unit: kN
    formula: phi * A * sigma_adm
    mistakes:
      - id: phi-left-out
        formula: A * sigma_adm
        message: Это нагрузка по условию прочности. По устойчивости она снижается коэффициентом $\varphi$. || That is the load for strength. For stability it is lowered by $\varphi$.
      - id: divided-by-phi
        formula: A * sigma_adm / phi
        message: Коэффициент $\varphi$ снижает допускаемую нагрузку, на него умножают. || The factor $\varphi$ lowers the allowable load, so multiply by it.

  - section: Критическая сила и запас устойчивости || The critical force and the safety factor
  - use: critical-force
    with: {lambda: lambda_max, F: P_adm, law: "if(material == 'wood', row(yasinsky_handbook, 'pine'), row(yasinsky_handbook, 'St3'))"}
    names: {F_cr: P_cr}
    change: {F_cr: {symbol: "P_{кр} || P_{cr}"}}
