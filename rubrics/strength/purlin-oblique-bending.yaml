title: Подбор прогона при косом изгибе || Choosing a purlin in oblique bending
topic: combined-loading
sources: [graphical-selection/example-1, graphical-selection/example-2]
skill: oblique-bending
steps:
  - section: Изгибающий момент || The bending moment
  - let: profiles
    formula: match(family, 'i-beam', i_beams, 'channel', channels, 'timber', timber_beams, z_profiles)
  - quantity: M_max
    label: Наибольший момент в вертикальной плоскости (модуль) || Largest moment in the vertical plane (magnitude)
    unit: kgf*cm
    formula: match(scheme, 'simple', q * l^2 / 8, 'overhang', q * l^2 / 2, q * l^2 / 8 + F * l / 4)
    mistakes:
      - id: other-scheme
        when: scheme != 'with-force'
        formula: if(scheme == 'simple', q * l^2 / 2, q * l^2 / 8)
        message: Перепутаны формулы для пролёта и для консоли. || The formulas for a span and for an overhang are confused.

  - when: family != 'z'
    steps:
      - section: Подбор по коэффициенту $C$ || Choosing by the coefficient $C$
      - {let: C, symbol: C, formula: "match(family, 'i-beam', 8.7, 'channel', 6.5, 1.4)"}
      - quantity: M_x
        label: Момент относительно оси $x$ || Moment about $x$
        unit: kgf*cm
        formula: M_max * cos(alpha)
        mistakes:
          - id: components-swapped
            formula: M_max * sin(alpha)
            message: Это скатная составляющая. Она изгибает прогон относительно оси $y$. || That is the component along the slope. It bends the purlin about $y$.
      - {quantity: M_y, label: Момент относительно оси $y$ || Moment about $y$, unit: kgf*cm, formula: M_max * sin(alpha)}
      - quantity: W_req
        label: Требуемый момент сопротивления || Required section modulus
        symbol: W_{x\,тр} || W_{x\,req}
        unit: cm^3
        formula: (M_x + C * M_y) / R
        mistakes:
          - id: coefficient-on-strong-axis
            formula: (C * M_x + M_y) / R
            message: На $C$ умножают момент относительно слабой оси. || The moment about the weak axis is the one multiplied by $C$.
          - id: plane-bending
            since: 2
            formula: M_max / R
            message: "Изгиб косой: учитывают моменты относительно обеих осей. || The bending is oblique: the moments about both axes count."
      - let: first_trial
        formula: argmin(p.A for p in profiles if p.Wx >= W_req)
      - pick: trial
        label: Пробный профиль || Trial profile
        table: profiles
        default: first_trial
        admissible:
          - rule: trial.Wx >= 0.9 * W_req
            loose: true
            message: Момент сопротивления пробного профиля должен быть близок к требуемому или больше него. || The trial profile's modulus must be near the required one, or above it.
          - rule: trial.A <= first_trial.A
            message: Для пробы берут ближайший по моменту сопротивления профиль. || Try the profile whose modulus is the nearest.
      - quantity: sigma_trial
        label: Напряжение в нём || Its stress
        symbol: '\sigma_{пр} || \sigma_{trial}'
        unit: kgf/cm^2
        formula: M_x / trial.Wx + M_y / trial.Wy
        mistakes:
          - id: plane-bending
            since: 2
            formula: M_max / trial.Wx
            message: "Изгиб косой: учитывают моменты относительно обеих осей. || The bending is oblique: the moments about both axes count."
          - id: stresses-as-vectors
            since: 2
            formula: sqrt((M_x / trial.Wx)^2 + (M_y / trial.Wy)^2)
            message: Оба напряжения направлены вдоль оси балки и складываются алгебраически. || Both stresses act along the beam, so they add algebraically.
      - {check: trial_ok, label: Пробный профиль прочен || The trial profile is strong enough, formula: sigma_trial <= with_overstress(R)}

  - section: Подбор по графику || Choosing by the chart
    figure: chart
  # A Z-section about the axes of its web and flanges, with x towards the top flange's tip.
  - {let: along, formula: "if(flange == 'up', sin(alpha), -sin(alpha))"}
  - let: z_point(p, x, y)
    formula: abs((p.Iy * cos(alpha) - p.Ixy * along) * y + (p.Ix * along - p.Ixy * cos(alpha)) * x) / (p.Ix * p.Iy - p.Ixy^2)
  - let: skew_k(p)
    formula: max(z_point(p, -p.s / 2, p.h / 2), z_point(p, p.b - p.s / 2, p.h / 2), z_point(p, p.b - p.s / 2, p.h / 2 - p.t))
  - use: chart-selection
    with: {M: M_max, skew: family == 'z'}
    names: {chosen: profile}
    change: {sigma: {unit: kgf/cm^2}}
