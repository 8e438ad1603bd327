title: Удар падающего груза || The impact of a falling weight
topic: dynamics
steps:
  - {let: is_rod, formula: scheme == 'rod'}
  - {let: is_propped, formula: scheme == 'simple' or scheme == 'overhang'}

  - section: Статическое действие груза || The weight at rest
    skill: static-deflection
  - when: is_rod
    steps:
      - {quantity: A, label: Площадь сечения || Area of the section, unit: cm^2, weight: 0.5, formula: pi * d^2 / 4}
      - quantity: sigma_rod
        symbol: \sigma_N
        label: Статическое напряжение в стержне || Static stress in the rod
        unit: MPa
        formula: F / A
      - quantity: delta_rod
        symbol: \Delta l_{\text{ст}} || \Delta l_{\text{st}}
        label: Статическое удлинение стержня || Static elongation of the rod
        unit: mm
        weight: 2
        formula: F * l / (E * A)
        also: [sigma_rod * l / E]
  - when: not is_rod
    steps:
      - quantity: I_x
        label: Момент инерции сечения || Moment of inertia of the section
        unit: cm^4
        weight: 0.5
        formula: if(shape == 'rolled', rolled.Ix, b * h^3 / 12)
        mistakes:
          - id: weak-axis-inertia
            formula: if(shape == 'rolled', rolled.Iy, h * b^3 / 12)
            message: Балка изгибается в вертикальной плоскости, то есть относительно горизонтальной оси сечения. || The beam bends in the vertical plane, that is, about the section's horizontal axis.
      - quantity: W_x
        label: Момент сопротивления сечения || Section modulus
        unit: cm^3
        weight: 0.5
        formula: if(shape == 'rolled', rolled.Wx, b * h^2 / 6)
      - use: weight-on-beam
        with: {I: I_x, W: W_x}
  - {let: stress, formula: "if(is_rod, sigma_rod, sigma_st)"}
  - {let: travel, formula: "if(is_rod, delta_rod, delta_st)"}

  - section: Удар без пружины || Impact without the spring
    skill: impact
  - quantity: k_d
    symbol: k_{\text{д}} || k_d
    label: Динамический коэффициент без пружины || Impact factor without the spring
    unit: 1
    weight: 2
    formula: 1 + sqrt(1 + 2 * H / travel)
    mistakes:
      - id: height-not-doubled
        formula: 1 + sqrt(1 + H / travel)
        message: Под корнем стоит удвоенная высота падения. || The root holds twice the height of the fall.
      - id: short-impact-formula
        since: 2
        formula: sqrt(2 * H / travel)
        message: Это приближённая формула для большой высоты падения; нужна полная. || That is the approximation for a long fall; the full formula is needed.
      - id: sudden-load
        since: 2
        formula: 2
        message: Так действует внезапно приложенный груз, без падения. || That is for a load applied suddenly, with no fall.
  - quantity: sigma_d
    symbol: \sigma_{\text{д}} || \sigma_d
    label: Наибольшее напряжение при ударе без пружины || Largest stress in the impact without the spring
    unit: MPa
    formula: k_d * stress
  - quantity: delta_d
    symbol: \delta_{\text{д}} || \delta_d
    label: Наибольшее перемещение точки удара || Largest displacement of the point of impact
    unit: mm
    formula: k_d * travel
  - {check: strong, label: Без пружины прочность обеспечена || Strong enough without the spring, formula: sigma_d <= with_overstress(sigma_adm)}

  - section: Удар с пружиной || Impact with the spring
    skill: impact
  - {let: share, formula: "if(scheme == 'simple', a / l, (l + a) / l)"}
  - quantity: lambda
    label: Статическая осадка пружины || Static compression of the spring
    unit: mm
    formula: if(is_propped, F * share, F) / c
    mistakes:
      - id: weight-as-reaction
        when: is_propped
        formula: F / c
        message: Пружину сжимает реакция опоры $B$, а не вес груза. || The spring is compressed by the reaction at $B$, not by the weight.
      - id: other-support
        since: 2
        formula: F * (1 - share) / c
        when: scheme == 'simple'
        message: Это реакция другой опоры. || That takes the other support's reaction.
  - quantity: delta_2
    symbol: \delta'_{\text{ст}} || \delta'_{\text{st}}
    label: Статическое перемещение груза с пружиной || Static displacement of the weight with the spring
    unit: mm
    weight: 2
    formula: travel + if(is_propped, lambda * share, lambda)
    mistakes:
      - id: settlement-added-whole
        when: is_propped
        formula: travel + lambda
        message: При осадке опоры балка поворачивается вокруг $A$, и точка удара опускается не на столько же, на сколько опора. || As the support sinks the beam turns about $A$, so the point of impact does not sink as far as the support does.
      - id: spring-alone
        formula: if(is_propped, lambda * share, lambda)
        message: К перемещению от пружины добавляется деформация самой конструкции. || The structure's own deformation is added to the displacement from the spring.
  - quantity: k_d2
    symbol: k'_{\text{д}} || k'_d
    label: Динамический коэффициент с пружиной || Impact factor with the spring
    unit: 1
    formula: 1 + sqrt(1 + 2 * H / delta_2)
    mistakes:
      - id: short-impact-formula
        formula: sqrt(2 * H / delta_2)
        message: Единицами в формуле можно пренебречь, лишь когда высота падения в сотни раз больше статического перемещения. || The ones in the formula may be dropped only when the fall is hundreds of times the static displacement.
      - id: spring-alone
        since: 2
        formula: 1 + sqrt(1 + 2 * H / lambda)
        message: В формулу входит всё статическое перемещение груза, а не только осадка пружины. || The formula takes the weight's whole static displacement, not only the spring's.
  - quantity: sigma_d2
    symbol: \sigma'_{\text{д}} || \sigma'_d
    label: Наибольшее напряжение при ударе с пружиной || Largest stress in the impact with the spring
    unit: MPa
    formula: k_d2 * stress
  - quantity: relief
    symbol: \eta
    label: Во сколько раз пружина снижает напряжение || How many times the spring lowers the stress
    unit: 1
    weight: 0.5
    formula: sigma_d / sigma_d2
    also: [k_d / k_d2]
