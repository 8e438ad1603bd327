given:
  family:
    label: Профиль || Profile
    options: {i-beam: двутавр || I-beam, channel: швеллер || channel, timber: деревянный брус || timber beam, z: зетовый || Z-section}
  flange:
    label: Верхняя полка направлена || The top flange points
    when: family == 'z'
    options: {up: вверх по скату || up the slope, down: вниз по скату || down the slope}
    one_of: [up, up, down]
    default: up
  scheme:
    label: Схема || Scheme
    options: {simple: пролёт с равномерной нагрузкой || a span with a uniform load, with-force: пролёт с равномерной нагрузкой и силой посередине || a span with a uniform load and a force at midspan, overhang: консольный свес || an overhang}
    one_of: [simple, with-force, overhang]
    default: simple
  l:
    label: Длина || Length
    unit: m
    from: if(scheme == 'overhang', 1 m, 2 m)
    to: if(scheme == 'overhang', 2 m, 5 m)
    step: 0.25
  q: {label: Вертикальная нагрузка || Vertical load, unit: tf/m, from: 0.1, to: "if(family == 'timber', 0.4 [tf/m], 0.6 [tf/m])", step: 0.02}
  F: {label: Вертикальная сила || Vertical force, when: scheme == 'with-force', unit: tf, from: 0.1, to: 0.5, step: 0.05}
  alpha: {label: Угол наклона ската || Slope of the roof, unit: deg, one_of: [10, 12, 15, 18, 20, 22, 25, 28, 30, 35, 40]}
  R:
    label: Допускаемое напряжение || Allowable stress
    unit: kgf/cm^2
    from: if(family == 'timber', 90 [kgf/cm^2], 1200 [kgf/cm^2])
    to: if(family == 'timber', 120 [kgf/cm^2], 1600 [kgf/cm^2])
    step: if(family == 'timber', 10 [kgf/cm^2], 100 [kgf/cm^2])

require:
  - {rule: alpha < 90 deg, message: Угол наклона меньше 90°. || The slope is under 90°.}

well_posed:
  - not near_miss and sigma > 0.6 * R
