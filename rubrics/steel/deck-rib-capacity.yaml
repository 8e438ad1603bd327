title: Предельная нагрузка на ребристый настил || Limit load of a ribbed deck
topic: girder-capacity
sources: [prasol-2019/4.9]
steps:
  - {let: b_f, symbol: b, unit: mm, formula: 30 * t}
  - {let: h_w, symbol: h_w, unit: mm, formula: 10 * t}
  - section: Характеристики сечения || Section properties
  - use: tee-section
    with: {t_f: t, t_w: t}

  - section: Упругая стадия || The elastic stage
    skill: girder-strength
  - {quantity: l_n, label: Пролёт настила || Span of the deck, unit: m, key: false, formula: 0.1 * l}
  - use: elastic-moment
    with: {W_x: W_min}
  - use: span-load
    with: {M: M_el, l: l_n}
    names: {q_u: q_sigma}
    change:
      q_u: {symbol: 'q_\sigma', label: Предельная нагрузка по нормальным напряжениям || Limit load in bending}
  - use: steel-shear-strength
  - use: shear-capacity
    with: {t_w: t}
  - use: span-load-shear
    with: {Q: Q_u, l: l_n}
  - {quantity: q_el, label: Предельная нагрузка в упругой стадии || Limit load in the elastic stage, unit: kN/m, formula: "min(q_sigma, q_tau)"}
  - quantity: f
    label: Прогиб при этой нагрузке || Deflection at that load
    skill: girder-stiffness
    unit: mm
    formula: 5 * q_el * l_n^4 / (384 * gamma_f * E * I_x)
    also: [q_el * l_n^4 / (80 * gamma_f * E * I_x)]
    mistakes:
      - id: design-load-in-deflection
        when: gamma_f != 1
        formula: 5 * q_el * l_n^4 / (384 * E * I_x)
        message: Прогиб считают от нормативной нагрузки, а найденная — расчётная. || Deflection is found under the service load, and the limit load is a design one.
      - id: point-load
        since: 2
        formula: q_el * l_n^4 / (48 * gamma_f * E * I_x)
        message: Это формула для силы посередине пролёта, а нагрузка равномерная. || That is for a force at midspan; this load is uniform.

  - section: Шарнир пластичности || The plastic hinge
    skill: plastic-bending
  - quantity: y_pl
    label: Расстояние от верха настила до нейтральной оси || Depth of the plastic neutral axis below the top
    unit: mm
    formula: A / (2 * b_f)
    hint: Ось делит площадь пополам. Сравните площади листа и ребра. || The axis halves the area. Compare the areas of the plate and the rib.
    mistakes:
      - {id: centroid, formula: y_c, message: "Это упругая нейтральная ось; пластическая делит площадь пополам. || That is the elastic neutral axis; the plastic one halves the area."}
      - id: mid-depth
        since: 2
        formula: (t + h_w) / 2
        message: Пластическая нейтральная ось делит пополам площадь, а не высоту. || The plastic neutral axis halves the area, not the depth.
  - quantity: W_pl
    label: Пластический момент сопротивления || Plastic section modulus
    unit: cm^3
    formula: b_f * (y_pl^2 + (t - y_pl)^2) / 2 + A_w * (t + h_w / 2 - y_pl)
    mistakes:
      - id: about-centroid
        formula: 2 * S_x
        message: Статические моменты берут относительно оси, делящей площадь пополам, а не центральной. || Take the first moments about the axis that halves the area, not about the centroid.
      - id: rib-only
        since: 2
        formula: A_w * (t + h_w / 2 - y_pl)
        message: Не учтён настил. || The deck is left out.
  - {quantity: M_pl, label: Момент в шарнире пластичности || Fully plastic moment, unit: kN*m, formula: W_pl * R_y}
  - use: span-load
    with: {M: M_pl, l: l_n}
    names: {q_u: q_hinge}
    change:
      q_u: {symbol: 'q_{\sigma,pl}', label: Нагрузка при образовании шарнира || Load at which the hinge forms}
  - {quantity: q_pl, label: Предельная нагрузка с учётом пластичности || Limit load with yielding allowed, unit: kN/m, formula: "min(q_hinge, q_tau)"}
  - use: load-gain
    with: {q_high: q_pl, q_low: q_el}
    change:
      gain: {label: Во сколько раз она больше упругой || How many times it exceeds the elastic one}
