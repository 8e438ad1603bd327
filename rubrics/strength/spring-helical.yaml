title: Цилиндрическая винтовая пружина || A close-coiled helical spring
topic: torsion
skill: springs
steps:
  - section: Сила и осадка одной пружины || Force and travel of one spring
  - quantity: P
    label: Сила, сжимающая одну пружину || Force on one spring
    unit: kN
    formula: match(scheme, 'parallel', F / 2, 'lever', F * l / a, F)
    mistakes:
      - id: series-shares-force
        when: scheme == 'series'
        formula: F / 2
        message: Пружины, стоящие одна за другой, делят перемещение, а силу каждая передаёт целиком. || Springs end to end share the travel, but each passes on the whole force.
      - id: lever-inverted
        when: scheme == 'lever'
        formula: F * a / l
        message: Составьте уравнение моментов относительно шарнира. На коротком плече сила больше. || Take moments about the pin. The shorter arm has the larger force.
  - quantity: lambda_req
    symbol: \lambda_{\text{тр}} || \lambda_{\text{req}}
    label: Требуемая осадка одной пружины || Required travel of one spring
    unit: mm
    formula: match(scheme, 'series', f_req / 2, 'lever', f_req * a / l, f_req)
    mistakes:
      - id: parallel-shares-travel
        when: scheme == 'parallel'
        formula: f_req / 2
        message: Пружины, стоящие рядом, делят силу, а осадка у них общая. || Springs side by side share the force, and have the same travel.

  - section: Диаметр проволоки || Diameter of the wire
  - quantity: k
    label: Поправочный коэффициент || Correction factor
    when: correction != 'none'
    unit: 1
    weight: 0.5
    formula: if(correction == 'shear', 1 + 1 / (2 * C), (4 * C - 1) / (4 * C - 4) + 0.615 / C)
  - {let: corrected, formula: "if(correction == 'none', P, k * P)"}
  - quantity: d_req
    symbol: d_{\text{тр}} || d_{\text{req}}
    label: Требуемый диаметр проволоки || Required diameter of the wire
    unit: mm
    weight: 2
    formula: sqrt(8 * corrected * C / (pi * tau_adm))
    hint: Подставьте $D = Cd$ в условие прочности. || Put $D = Cd$ into the strength condition.
    mistakes:
      - id: coil-diameter-as-arm
        formula: sqrt(16 * corrected * C / (pi * tau_adm))
        message: Плечо силы — радиус витка, а момент сопротивления проволоки — полярный. Проверьте и то и другое. || The force's arm is the coil's radius, and the wire's modulus is the polar one. Check both.
      - id: correction-left-out
        when: correction != 'none'
        formula: sqrt(8 * P * C / (pi * tau_adm))
        message: Не учтён поправочный коэффициент. || The correction factor is left out.
  - pick: d
    label: Принятый диаметр проволоки || Adopted diameter of the wire
    unit: mm
    default: round_up(d_req, 1 mm)
    admissible:
      - rule: d >= less_overstress_sqrt(d_req)
        message: Диаметр должен быть не меньше требуемого. || The diameter must be at least the required one.
      - rule: multiple_of(d, 1 mm) and d < d_req + 1 mm
        message: Диаметр округляют вверх до ближайшего целого миллиметра. || The diameter is rounded up to the next whole millimetre.
  - quantity: D
    label: Средний диаметр витка || Mean diameter of a coil
    unit: mm
    weight: 0.5
    formula: C * d
    mistakes:
      - id: outer-diameter
        since: 2
        formula: (C + 1) * d
        message: Это наружный диаметр витка, а нужен средний. || That is the coil's outer diameter; the mean one is needed.
  - quantity: tau_max
    symbol: \tau_{\max}
    label: Наибольшее напряжение в принятой проволоке || Largest stress in the adopted wire
    unit: MPa
    formula: 8 * corrected * D / (pi * d^3)
    mistakes:
      - id: direct-shear-only
        since: 2
        formula: 4 * P / (pi * d^2)
        message: Это напряжение от среза; проволока работает главным образом на кручение. || That is the direct shear; the wire works mainly in torsion.

  - section: Число витков || Number of coils
  - quantity: n_req
    symbol: n_{\text{тр}} || n_{\text{req}}
    label: Требуемое число рабочих витков, без округления || Active coils required, not rounded
    unit: 1
    weight: 2
    formula: lambda_req * G * d^4 / (8 * P * D^3)
    mistakes:
      - id: correction-in-travel
        when: correction != 'none'
        formula: lambda_req * G * d^4 / (8 * k * P * D^3)
        message: Поправка относится к напряжению в одной точке сечения и в осадку не входит. || The correction belongs to the stress at one point of the section, and does not enter the travel.
  - pick: n
    label: Принятое число рабочих витков одной пружины || Adopted number of active coils in one spring
    unit: 1
    default: round_up(n_req, 0.5)
    admissible:
      - rule: n >= n_req
        message: При меньшем числе витков перемещение меньше требуемого. || With fewer coils the travel is less than the required one.
      - rule: multiple_of(n, 0.5) and n < n_req + 0.5
        message: Число витков округляют вверх до ближайшей половины витка. || The number of coils is rounded up to the next half coil.

  - section: Принятая пружина || The adopted spring
  - quantity: stiffness
    symbol: c_{\text{пр}} || c_s
    label: Жёсткость одной пружины || Stiffness of one spring
    unit: N/mm
    formula: G * d^4 / (8 * D^3 * n)
  - {quantity: lambda, label: Осадка одной пружины || Travel of one spring, unit: mm, formula: P / stiffness, also: [8 * P * D^3 * n / (G * d^4)]}
  - quantity: U
    label: Энергия, запасённая одной пружиной || Energy stored in one spring
    unit: N*m
    formula: P * lambda / 2
    mistakes:
      - id: work-of-constant-force
        formula: P * lambda
        message: Сила растёт от нуля вместе с осадкой, и работа равна площади треугольника. || The force grows from zero with the travel, so its work is the area of a triangle.
