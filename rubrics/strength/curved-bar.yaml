title: Кривой брус и крюк || A curved bar and a hook
topic: combined-loading
skill: curved-bars
steps:
  - section: Сечение и нейтральный слой || The section and its neutral layer
  - {let: area, formula: "match(shape, 'rectangle', b_1 * h, 'circle', pi * h^2 / 4, 'trapezoid', (b_1 + b_2) * h / 2, b_1 * t + b_2 * (h - t))"}
  - let: to_inner
    formula: match(shape, 'trapezoid', h * (b_1 + 2 * b_2) / (3 * (b_1 + b_2)), 'tee', (b_1 * t^2 + b_2 * (h^2 - t^2)) / (2 * area), h / 2)
  - {quantity: A, label: Площадь сечения || Area of the section, unit: cm^2, weight: 0.5, formula: area}
  - quantity: R
    label: Радиус оси, проходящей через центры тяжести сечений || Radius of the axis through the sections' centroids
    unit: mm
    formula: R_1 + to_inner
    also: ["R_1 + if(shape == 'tee', (b_1 * t^2 + b_2 * (h^2 - t^2)) / (2 * A), to_inner)"]
    mistakes:
      - id: centroid-at-mid-depth
        when: shape == 'trapezoid' or shape == 'tee'
        formula: R_1 + h / 2
        message: Центр тяжести этого сечения смещён к его широкой стороне. || This section's centroid lies nearer to its wide side.
      - id: centroid-from-outer-side
        since: 2
        formula: R_1 + h - to_inner
        message: Расстояние до центра тяжести отсчитано от наружного края. || The centroid's distance is measured from the outer edge.
  - {quantity: R_2, label: Радиус наружных волокон || Radius of the outer fibres, unit: mm, weight: 0.5, formula: R_1 + h}
  - let: neutral(a)
    formula: >-
      match(shape, 'rectangle', h / ln(R_2 / R_1), 'circle', (R_1 + R_2 + 2 * sqrt(R_1 * R_2)) / 4,
      'trapezoid', a / ((b_2 + R_2 * (b_1 - b_2) / h) * ln(R_2 / R_1) - (b_1 - b_2)),
      a / (b_1 * ln((R_1 + t) / R_1) + b_2 * ln(R_2 / (R_1 + t))))
  # The shift is a small difference, so its key rests on the unrounded radius and area; the student's own are carried by `also`.
  - quantity: e
    label: Расстояние от центра тяжести до нейтрального слоя || Distance from the centroid to the neutral layer
    note: Это малая разность $R - r_0$. Вычисляйте $R$ и радиус нейтрального слоя $r_0$ с пятью значащими цифрами. || This is the small difference $R - r_0$. Work out $R$ and the neutral layer's radius $r_0$ to five significant digits.
    unit: mm
    weight: 2
    formula: R_1 + to_inner - neutral(area)
    also: [R - neutral(A), R - neutral(area)]
    mistakes:
      - id: neutral-radius-for-shift
        formula: neutral(area)
        message: Это радиус нейтрального слоя. Нужно его отличие от радиуса оси. || That is the neutral layer's radius. What is asked is its difference from the radius of the axis.
      - id: approximate-shift
        since: 2
        formula: match(shape, 'rectangle', h^2 / 12, 'circle', h^2 / 16, 'trapezoid', h^2 * (b_1^2 + 4 * b_1 * b_2 + b_2^2) / (18 * (b_1 + b_2)^2), (b_1 * t^3 + b_2 * (h^3 - t^3)) / (3 * area) - to_inner^2) / R
        message: Формула $I/(AR)$ приближённая и годится при малой кривизне. Найдите радиус нейтрального слоя точно. || The formula $I/(AR)$ is approximate, for a slight curvature. Find the neutral radius exactly.
      - id: decimal-logarithm
        since: 2
        formula: R - neutral(area) * ln(10)
        when: shape == 'rectangle' or shape == 'tee'
        message: В формуле натуральный логарифм, а не десятичный. || The formula has the natural logarithm, not the decimal one.
      - id: rectangle-formula
        since: 2
        formula: R - h / ln(R_2 / R_1)
        when: shape != 'rectangle'
        message: Радиус нейтрального слоя найден по формуле для прямоугольника. || The neutral radius is found by the formula for a rectangle.

  - {let: n, formula: "if(scheme == 'quarter', 3, 5)"}
  - {let: pull, formula: "if(scheme == 'hook', 'down', F_dir)"}
  - {let: end_couple, formula: "if(scheme == 'hook', 0 [kN*m], M_0)"}
  - {let: force_moment(phi), formula: "match(pull, 'down', -F * R * sin(phi), 'up', F * R * sin(phi), 'right', F * R * (1 - cos(phi)), -F * R * (1 - cos(phi)))"}
  - {let: along(phi), formula: "match(pull, 'down', F * sin(phi), 'up', -F * sin(phi), 'right', F * cos(phi), -F * cos(phi))"}
  - {let: across(phi), formula: "match(pull, 'down', F * cos(phi), 'up', -F * cos(phi), 'right', -F * sin(phi), F * sin(phi))"}

  - section: Усилия вдоль оси || Forces along the arc
    figure: forces
  - for: j
    to: n
    max: 5
    title: Сечение <j> || Section <j>
    steps:
      - {let: phi, symbol: \varphi_<j>, unit: deg, formula: (j - 1) * 45 deg}
      - quantity: N
        label: Продольная сила в сечении <j> || Axial force in section <j>
        unit: kN
        weight: 0.4
        formula: along(phi)
        hint: Спроецируйте силу на касательную к оси в этом сечении. || Project the force on the tangent to the axis in this section.
        mistakes:
          - id: projections-swapped
            when: j != 2 and j != 4
            formula: across(phi)
            message: Это проекция на радиус, то есть поперечная сила. Продольная направлена по касательной. || That is the projection on the radius, the shear force. The axial force runs along the tangent.
      - quantity: Q
        label: Поперечная сила в сечении <j> || Shear force in section <j>
        unit: kN
        weight: 0.4
        formula: across(phi)
        hint: Спроецируйте силу на радиус этого сечения. || Project the force on this section's radius.
      - quantity: M
        label: Изгибающий момент в сечении <j> || Bending moment in section <j>
        unit: kN*m
        weight: 0.4
        formula: force_moment(phi) + if(end_couple == 0, 0, end_couple)
        hint: Плечо — расстояние от центра тяжести сечения до линии действия силы. || The arm is the distance from the section's centroid to the force's line of action.
        mistakes:
          - id: end-couple-left-out
            when: end_couple != 0
            formula: force_moment(phi)
            message: Пара на свободном конце входит в момент каждого сечения. || The couple at the free end enters the moment in every section.
          - id: other-arm
            since: 2
            formula: match(pull, 'down', -F * R * (1 - cos(phi)), 'up', F * R * (1 - cos(phi)), 'right', F * R * sin(phi), -F * R * sin(phi)) + end_couple
            message: Плечо измеряют перпендикулярно линии действия силы. || The arm is measured at right angles to the force's line.
          - id: arm-from-centre
            since: 2
            formula: match(pull, 'right', -F * R * cos(phi), F * R * cos(phi)) + end_couple
            when: pull == 'right' or pull == 'left'
            message: Плечо отсчитывают от линии действия силы, а не от центра кривизны. || The arm is measured from the force's line, not from the centre of curvature.
  - {let: moment_at(j), formula: "if(j <= n, abs(M[j]), 0)"}
  - choice: critical
    label: Сечение с наибольшим по модулю моментом || The section with the largest moment, by magnitude
    options: {s1: сечение 1 || section 1, s2: сечение 2 || section 2, s3: сечение 3 || section 3, s4: сечение 4 || section 4, s5: сечение 5 || section 5}
    formula: largest('s1', moment_at(1), 's2', moment_at(2), 's3', moment_at(3), 's4', moment_at(4), 's5', moment_at(5))
  - {let: place, formula: "min(n, match(critical, 's1', 1, 's2', 2, 's3', 3, 's4', 4, 5))"}
  - {let: M_c, formula: "M[place]"}
  - {let: N_c, formula: "N[place]"}

  - section: Напряжения в опасном сечении || Stresses in the critical section
    figure: stresses
  - {let: bending_at(rho), formula: M_c * (rho - R + e) / (A * e * rho)}
  - quantity: sigma_in
    symbol: \sigma_{\text{вн}} || \sigma_{\text{in}}
    label: Напряжение во внутренних волокнах || Stress in the inner fibres
    unit: MPa
    weight: 2
    formula: N_c / A + bending_at(R_1)
    mistakes:
      - id: axial-part-left-out
        when: abs(N_c) > 1 N
        formula: bending_at(R_1)
        message: К напряжению от изгиба добавляется $N/A$. || The stress $N/A$ is added to that from bending.
      - id: fibre-from-centroid
        formula: N_c / A + M_c * (R_1 - R) / (A * e * R_1)
        message: Расстояние до волокна отсчитывают от нейтрального слоя, а не от центра тяжести. || A fibre's distance is measured from the neutral layer, not from the centroid.
      - id: straight-bar-formula
        since: 2
        formula: N_c / A - M_c * to_inner / match(shape, 'rectangle', b_1 * h^3 / 12, 'circle', pi * h^4 / 64, 'trapezoid', h^3 * (b_1^2 + 4 * b_1 * b_2 + b_2^2) / (36 * (b_1 + b_2)), (b_1 * t^3 + b_2 * (h^3 - t^3)) / 3 - area * to_inner^2)
        message: Это формула для прямого бруса; здесь кривизна большая. || That is the formula for a straight bar; this one is sharply curved.
      - id: axis-radius-for-fibre
        since: 2
        formula: N_c / A + M_c * (R_1 - R + e) / (A * e * R)
        message: В знаменателе стоит радиус самого волокна, а не оси. || The denominator has the fibre's own radius, not the axis's.
  - quantity: sigma_out
    symbol: \sigma_{\text{нар}} || \sigma_{\text{out}}
    label: Напряжение в наружных волокнах || Stress in the outer fibres
    unit: MPa
    weight: 2
    formula: N_c / A + bending_at(R_2)
    mistakes:
      - id: axis-radius-for-fibre
        formula: N_c / A + M_c * (R_2 - R + e) / (A * e * R)
        message: В знаменателе стоит радиус самого волокна, а не оси. || The denominator holds the radius of the fibre itself, not of the axis.
      - id: axial-part-left-out
        since: 2
        formula: bending_at(R_2)
        message: Не учтено напряжение от продольной силы. || The stress from the axial force is left out.
      - id: fibre-from-centroid
        since: 2
        formula: N_c / A + M_c * (R_2 - R) / (A * e * R_2)
        message: Расстояние до волокна отсчитывают от нейтрального слоя. || A fibre's distance is measured from the neutral layer.
      - id: straight-bar-formula
        since: 2
        formula: N_c / A + M_c * (h - to_inner) / match(shape, 'rectangle', b_1 * h^3 / 12, 'circle', pi * h^4 / 64, 'trapezoid', h^3 * (b_1^2 + 4 * b_1 * b_2 + b_2^2) / (36 * (b_1 + b_2)), (b_1 * t^3 + b_2 * (h^3 - t^3)) / 3 - area * to_inner^2)
        message: Это формула для прямого бруса; здесь кривизна большая. || That is the formula for a straight bar; this one is sharply curved.
  - {let: sigma_largest, formula: "max(abs(sigma_in), abs(sigma_out))"}
  - {check: strong, label: Прочность обеспечена || The bar is strong enough, formula: sigma_largest <= with_overstress(sigma_adm)}
