title: Предельные нагрузки на сварную балку || Limit loads of a welded girder
topic: girder-capacity
sources: [prasol-2019/4.10]
steps:
  - use: section-g1
    omit: [A]

  - section: Прочность балки || Strength of the girder
  - use: elastic-moment
  - use: span-load
    with: {M: M_el}
    names: {q_u: q_sigma}
    change:
      q_u: {symbol: 'q_\sigma', label: Предельная нагрузка по нормальным напряжениям || Limit load in bending}
  - use: steel-shear-strength
  - use: shear-capacity
  - use: span-load-shear
    with: {Q: Q_u}

  - section: Поясные швы || Flange welds
    skill: fillet-welds
  - {quantity: k_f, label: Катет шва || Leg of the welds, unit: mm, key: false, formula: 0.8 * t}
  - use: weld-factors
    with: {consumable: "'Sv-08GA'"}
  - use: weld-plane
  - quantity: Q_w
    label: Поперечная сила, которую выдерживают швы || Shear force that the welds can carry
    skill: girder-joints
    unit: kN
    formula: 2 * beta_R * k_f * I_x / S_f
    hint: Приравняйте сдвигающую силу на единицу длины прочности швов. || Set the shear flow equal to the strength of the welds.
    mistakes:
      - {id: one-weld, formula: beta_R * k_f * I_x / S_f, message: "Швов два, по одному с каждой стороны. || There are two welds, one on each side."}
      - {id: half-section-moment, formula: 2 * beta_R * k_f * I_x / S_x, message: "Швы удерживают только пояс, поэтому нужен его статический момент. || The welds hold only the flange, so take the flange's first moment."}
  - use: span-load-shear
    with: {Q: Q_w}
    names: {q_tau: q_w}
    change:
      q_tau: {symbol: q_w, label: Предельная нагрузка по прочности швов || Limit load of the welds}

  - section: Жёсткость и предельная нагрузка || Stiffness and the limit load
    skill: girder-stiffness
  - quantity: q_f
    label: Предельная расчётная нагрузка по прогибу || Limit design load in deflection
    unit: kN/m
    formula: 384 * gamma_f * E * I_x / (5 * n_0 * l^3)
    also: [80 * gamma_f * E * I_x / (n_0 * l^3)]
    mistakes:
      - id: service-load
        when: gamma_f != 1
        formula: 384 * E * I_x / (5 * n_0 * l^3)
        message: Это нормативная нагрузка. С остальными сравнивают расчётную. || That is the service load. It is the design load that is compared with the others.
      - id: factor-divides
        since: 2
        formula: 384 * E * I_x / (5 * gamma_f * n_0 * l^3)
        message: Расчётная нагрузка больше нормативной. || The design load is greater than the service load.
  - choice: governing
    label: Какое условие определяет предельную нагрузку || Which condition governs
    skill: girder-strength
    options:
      bending: нормальные напряжения || normal stress
      shear: касательные напряжения || shear stress
      welds: поясные швы || the flange welds
      deflection: прогиб || deflection
    formula: smallest('bending', q_sigma, 'shear', q_tau, 'welds', q_w, 'deflection', q_f)
    mistakes:
      - id: largest-load
        formula: largest('bending', q_sigma, 'shear', q_tau, 'welds', q_w, 'deflection', q_f)
        message: Балка должна отвечать всем условиям сразу, поэтому предельная нагрузка — наименьшая. || The girder must meet all the conditions at once, so the least load governs.
  - {quantity: q_u, label: Предельная нагрузка || Limit load, skill: girder-strength, unit: kN/m, formula: "min(q_sigma, q_tau, q_w, q_f)",
     also: ["match(governing, 'bending', q_sigma, 'shear', q_tau, 'welds', q_w, 'deflection', q_f)"]}
