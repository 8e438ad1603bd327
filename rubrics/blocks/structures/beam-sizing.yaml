# The largest moment of beam-diagrams, and the lightest I-beam that carries it.
params: {M_largest: kN*m, M_at_ends: kN*m, sigma_adm: MPa}
skill: bending-strength
steps:
  - section: Подбор сечения || Sizing
  - quantity: M_max
    symbol: '|M|_{\max}'
    label: Наибольший по модулю изгибающий момент || Largest bending moment, by magnitude
    unit: kN*m
    formula: M_largest
    mistakes:
      - id: extremum-overlooked
        when: M_largest > M_at_ends
        formula: M_at_ends
        message: Сравнены только ординаты на границах участков. Опасным может быть и сечение с экстремумом. || Only the ordinates at the boundaries were compared. The section with an extremum may be the critical one.
  - quantity: W_req
    symbol: W_{\text{тр}} || W_{\text{req}}
    label: Требуемый момент сопротивления || Required section modulus
    unit: cm^3
    formula: M_max / sigma_adm
  - pick: beam
    label: Двутавр || I-beam
    table: i_beams
    admissible:
      - rule: beam.Wx >= less_overstress(W_req)
        message: Момент сопротивления $W_x$ профиля должен быть не меньше требуемого. || The profile's modulus $W_x$ must be at least the required one.
      - rule: not any(p.Wx >= 1.02 * W_req and p.A < beam.A for p in i_beams)
        message: Условию прочности отвечает и более лёгкий профиль. || A lighter profile is strong enough too.
    default: argmin(p.A for p in i_beams if p.Wx >= W_req)
  - quantity: sigma_max
    symbol: \sigma_{\max}
    label: Наибольшее нормальное напряжение в двутавре || Largest normal stress in the I-beam
    unit: MPa
    formula: M_max / beam.Wx
    mistakes:
      - id: weak-axis-modulus
        formula: M_max / beam.Wy
        message: Балка изгибается в плоскости стенки, поэтому нужен $W_x$, а не $W_y$. || The beam bends in the plane of its web, so it needs $W_x$, not $W_y$.
      - id: required-modulus
        since: 2
        formula: M_max / W_req
        message: Напряжение считают по моменту сопротивления принятого двутавра, а не по требуемому. || The stress comes from the adopted I-beam's modulus, not from the required one.
