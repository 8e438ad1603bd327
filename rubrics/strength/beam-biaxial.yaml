title: Косой изгиб балки || A beam bent in two planes
topic: combined-loading
sources: [handbook/4]
skill: oblique-bending
steps:
  - section: Сечение || The section
  - {use: bar-section, omit: [A]}

  - section: Изгибающие моменты || Bending moments
  - {let: two_sections, formula: scheme == 'simple' and load_x == 'force' and load_y == 'force'}
  - let: span_moment(F, a, z)
    formula: if(z <= a, F * (l - a) * z / l, F * a * (l - z) / l)
  - when: two_sections
    steps:
      - for: j
        to: 2
        title: Сечение <j> || Section <j>
        steps:
          - {let: z_at, formula: "nth(j, a_y, a_x)"}
          - quantity: M_x_at
            label: Момент относительно оси $x$ || Moment about $x$
            symbol: 'M_{x<j>}'
            unit: kN*m
            key: false
            formula: "span_moment(F_y, a_y, z_at)"
            mistakes:
              - id: force-as-central
                since: 2
                formula: F_y * l / 4
                message: Сила приложена не посередине пролёта. || The force is not at midspan.
          - quantity: M_y_at
            label: Момент относительно оси $y$ || Moment about $y$
            symbol: 'M_{y<j>}'
            unit: kN*m
            key: false
            formula: "span_moment(F_x, a_x, z_at)"
            mistakes:
              - id: force-as-central
                since: 2
                formula: F_x * l / 4
                message: Сила приложена не посередине пролёта. || The force is not at midspan.
          - quantity: peak
            label: Наибольшее по модулю напряжение || Largest magnitude of stress
            symbol: \sigma_<j>
            unit: MPa
            key: false
            formula: abs(M_x_at) * y_top / I_x + abs(M_y_at) * x_right / I_y
            mistakes:
              - id: stresses-as-vectors
                since: 2
                formula: sqrt((M_x_at * y_top / I_x)^2 + (M_y_at * x_right / I_y)^2)
                message: Оба напряжения направлены вдоль оси балки и складываются алгебраически. || Both stresses act along the beam, so they add algebraically.
      - choice: critical
        label: Опасное сечение || Critical section
        options: {first: "1, под вертикальной силой || 1, under the vertical force", second: "2, под горизонтальной силой || 2, under the horizontal force"}
        hint: Сравнивайте напряжения, а не моменты. || Compare the stresses, not the moments.
        formula: largest('first', peak[1], 'second', peak[2])
  - let: moment(kind, F, q, a)
    formula: >-
      if(scheme == 'cantilever', if(kind == 'force', -F * a, -q * l^2 / 2),
      two_sections, span_moment(F, a, if(critical == 'first', a_y, a_x)),
      kind == 'force', F * l / 4, q * l^2 / 8)
  - quantity: M_x
    label: Момент относительно оси $x$ в опасном сечении || Moment about $x$ at the critical section
    unit: kN*m
    formula: moment(load_y, F_y, q_y, a_y)
    mistakes:
      - id: planes-swapped
        formula: moment(load_x, F_x, q_x, a_x)
        message: Относительно оси $x$ балку изгибает нагрузка, параллельная оси $y$. || The load parallel to $y$ is the one that bends the beam about $x$.
      - id: whole-load-at-the-end
        since: 2
        formula: -q_y * l^2
        when: scheme == 'cantilever' and load_y != 'force'
        message: Равнодействующая распределённой нагрузки приложена посередине длины. || The resultant of a distributed load acts at mid-length.
      - id: force-as-central
        since: 2
        formula: F_y * l / 4
        when: two_sections
        message: Сила приложена не посередине пролёта. || The force is not at midspan.
      - id: moment-of-other-section
        since: 2
        formula: span_moment(F_y, a_y, a_y)
        when: two_sections
        message: Оба момента берут в одном сечении, опасном. || Both moments are taken at one section, the critical one.
      - id: simple-span-moment
        since: 2
        formula: -q_y * l^2 / 8
        when: scheme == 'cantilever' and load_y != 'force'
        message: Это момент в шарнирно опёртой балке, а здесь консоль. || That is a simple span's moment; this is a cantilever.
  - quantity: M_y
    label: Момент относительно оси $y$ в опасном сечении || Moment about $y$ at the critical section
    unit: kN*m
    formula: moment(load_x, F_x, q_x, a_x)
    mistakes:
      - id: moment-of-other-section
        when: two_sections and critical == 'first'
        formula: span_moment(F_x, a_x, a_x)
        message: Оба момента берут в одном и том же сечении. || Both moments are taken at the same section.
      - id: force-as-central
        since: 2
        formula: F_x * l / 4
        when: two_sections
        message: Сила приложена не посередине пролёта. || The force is not at midspan.
      - id: force-at-the-end
        since: 2
        formula: -F_x * l
        when: scheme == 'cantilever' and load_x == 'force'
        message: Плечо силы — расстояние от неё до заделки. || The force's arm is its distance from the wall.

  - section: Нейтральная ось и напряжения || The neutral axis and the stresses
    figure: neutral
  - quantity: beta
    label: Угол нейтральной оси с осью $x$ || Angle of the neutral axis to $x$
    unit: deg
    note: Против часовой стрелки, от −90° до 90°. || Anticlockwise, between −90° and 90°.
    formula: atan(-M_y * I_x / (M_x * I_y))
    mistakes:
      - id: normal-to-load
        formula: atan(-M_y / M_x)
        message: При косом изгибе нейтральная ось не перпендикулярна силовой линии; учтите отношение моментов инерции. || In oblique bending the neutral axis is not normal to the load; allow for the ratio of the moments of inertia.
      - id: angle-from-y
        since: 2
        formula: atan(-M_x * I_y / (M_y * I_x))
        message: Это угол с осью $y$, а нужен угол с осью $x$. || That is the angle to $y$; the angle to $x$ is needed.
  - {use: corner-stress, with: {way: 1}, suffix: _max, sub: I, of: "точка I, растяжение || point I, tension"}
  - {use: corner-stress, with: {way: -1}, suffix: _min, sub: II, of: "точка II, сжатие || point II, compression"}
  - check: strong
    label: Прочность обеспечена || The beam is strong enough
    formula: max(abs(sigma_max), abs(sigma_min)) <= with_overstress(sigma_adm)

  - section: Прогиб || Deflection
  - let: sag(kind, F, q, a, I)
    formula: >-
      if(scheme == 'cantilever', if(kind == 'force', F * a^2 * (3 * l - a) / (6 * E * I), q * l^4 / (8 * E * I)),
      kind == 'uniform', 5 * q * l^4 / (384 * E * I),
      2 * a == l, F * l^3 / (48 * E * I),
      2 * a < l, F * a * (3 * l^2 - 4 * a^2) / (48 * E * I), F * (l - a) * (3 * l^2 - 4 * (l - a)^2) / (48 * E * I))
  - quantity: v
    label: Перемещение вдоль оси $y$ || Displacement along $y$
    unit: mm
    formula: sag(load_y, F_y, q_y, a_y, I_x)
    mistakes:
      - id: wrong-stiffness
        formula: sag(load_y, F_y, q_y, a_y, I_y)
        message: Перемещению вдоль $y$ сопротивляется жёсткость $EI_x$. || A displacement along $y$ is resisted by the stiffness $EI_x$.
      - id: force-at-the-end
        since: 2
        formula: F_y * l^3 / (3 * E * I_x)
        when: scheme == 'cantilever' and load_y == 'force'
        message: Эта формула — для силы на конце консоли. || That formula is for a force at the tip.
      - id: deflection-under-the-force
        since: 2
        formula: F_y * a_y^3 / (3 * E * I_x)
        when: scheme == 'cantilever' and load_y == 'force'
        message: Это прогиб под силой; свободный конец перемещается больше. || That is the deflection under the force; the free end moves further.
      - id: deflection-under-the-force
        since: 2
        formula: F_y * a_y^2 * (l - a_y)^2 / (3 * l * E * I_x)
        when: scheme != 'cantilever' and load_y == 'force'
        message: Это прогиб под силой, а нужен посередине пролёта. || That is the deflection under the force; midspan is wanted.
      - id: load-as-point-force
        since: 2
        formula: q_y * l^4 / (if(scheme == 'cantilever', 3, 48) * E * I_x)
        when: load_y != 'force'
        message: Распределённую нагрузку нельзя заменять равнодействующей при расчёте прогиба. || A distributed load cannot be replaced by its resultant in finding a deflection.
  - quantity: u
    label: Перемещение вдоль оси $x$ || Displacement along $x$
    unit: mm
    formula: sag(load_x, F_x, q_x, a_x, I_y)
    mistakes:
      - id: wrong-stiffness
        formula: sag(load_x, F_x, q_x, a_x, I_x)
        message: Перемещению вдоль $x$ сопротивляется жёсткость $EI_y$. || A displacement along $x$ is resisted by the stiffness $EI_y$.
      - id: force-at-the-end
        since: 2
        formula: F_x * l^3 / (3 * E * I_y)
        when: scheme == 'cantilever' and load_x == 'force'
        message: Эта формула — для силы на конце консоли. || That formula is for a force at the tip.
      - id: deflection-under-the-force
        since: 2
        formula: F_x * a_x^3 / (3 * E * I_y)
        when: scheme == 'cantilever' and load_x == 'force'
        message: Это прогиб под силой; свободный конец перемещается больше. || That is the deflection under the force; the free end moves further.
      - id: deflection-under-the-force
        since: 2
        formula: F_x * a_x^2 * (l - a_x)^2 / (3 * l * E * I_y)
        when: scheme != 'cantilever' and load_x == 'force'
        message: Это прогиб под силой, а нужен посередине пролёта. || That is the deflection under the force; midspan is wanted.
      - id: load-as-point-force
        since: 2
        formula: q_x * l^4 / (if(scheme == 'cantilever', 3, 48) * E * I_y)
        when: load_x != 'force'
        message: Распределённую нагрузку нельзя заменять равнодействующей при расчёте прогиба. || A distributed load cannot be replaced by its resultant in finding a deflection.
  - quantity: f
    label: Полный прогиб || Total deflection
    unit: mm
    formula: sqrt(u^2 + v^2)
    mistakes:
      - {id: deflections-added, formula: abs(u) + abs(v), message: "Перемещения взаимно перпендикулярны, их складывают геометрически. || The displacements are perpendicular, so they add as vectors."}
  - {check: stiff, label: Жёсткость обеспечена || The beam is stiff enough, formula: f <= f_adm}
