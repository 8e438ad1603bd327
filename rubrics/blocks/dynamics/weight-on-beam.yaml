# The static moment, stress and deflection under a weight F: at the tip of a cantilever l, at a from the left end of a span l, or at
# the tip of an overhang a beyond a span l.
params: {scheme: any, F: kN, l: m, a: m, E: MPa, I: cm^4, W: cm^3}
skill: static-deflection
steps:
  - quantity: M_st
    symbol: M_{\text{ст}} || M_{\text{st}}
    label: Наибольший изгибающий момент от статической нагрузки, по модулю || Largest bending moment under the static load, by magnitude
    unit: kN*m
    formula: match(scheme, 'cantilever', F * l, 'overhang', F * a, F * a * (l - a) / l)
    mistakes:
      - id: load-taken-at-midspan
        when: scheme == 'simple'
        formula: F * l / 4
        message: Эта формула верна только для груза посередине пролёта. || That formula holds only for a weight at midspan.
      - id: cantilever-moment
        since: 2
        formula: F * l
        when: scheme != 'cantilever'
        message: Это момент в консоли длиной $l$; схема здесь другая. || That is the moment in a cantilever of length $l$; this scheme is another.
  - quantity: sigma_st
    symbol: \sigma_{\text{ст}} || \sigma_{\text{st}}
    label: Наибольшее статическое напряжение || Largest static stress
    unit: MPa
    formula: M_st / W
  - quantity: delta_st
    symbol: \delta_{\text{ст}} || \delta_{\text{st}}
    label: Статический прогиб под грузом || Static deflection under the weight
    unit: mm
    weight: 2
    formula: match(scheme, 'cantilever', F * l^3, 'overhang', F * a^2 * (l + a), F * a^2 * (l - a)^2 / l) / (3 * E * I)
    also: ["M_st^2 * if(scheme == 'overhang', l + a, l) / (3 * F * E * I)"]
    mistakes:
      - id: overhang-as-cantilever
        when: scheme == 'overhang'
        formula: F * a^3 / (3 * E * I)
        message: Консоль не защемлена. Пролёт тоже изгибается и поворачивает её на опоре. || The overhang is not clamped. The span bends too, and turns it at the support.
      - id: midspan-deflection-formula
        when: scheme != 'overhang'
        formula: F * l^3 / (48 * E * I)
        message: Это прогиб балки на двух опорах с грузом посередине, а здесь схема другая. || That is the deflection of a simple span with the weight at its middle, and this scheme is another.
      - id: cantilever-deflection
        since: 2
        formula: F * l^3 / (3 * E * I)
        when: scheme != 'cantilever'
        message: Это прогиб консоли длиной $l$; схема здесь другая. || That is the deflection of a cantilever of length $l$; this scheme is another.
      - id: uniform-load-deflection
        since: 2
        formula: F * l^3 / (8 * E * I)
        when: scheme == 'cantilever'
        message: Эта формула — для распределённой нагрузки, а груз сосредоточенный. || That formula is for a distributed load; the weight is concentrated.
