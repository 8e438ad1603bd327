title: Плоское напряжённое состояние. Круг Мора || Plane stress and Mohr's circle
topic: stress-analysis
steps:
  - section: Главные напряжения и площадки || Principal stresses and planes
    skill: plane-stress
    figure: circle
  - quantity: sigma_0
    label: Абсцисса центра круга Мора || Abscissa of the centre of Mohr's circle
    unit: MPa
    weight: 0.5
    formula: (sigma_x + sigma_y) / 2
    mistakes:
      - id: half-difference-as-centre
        formula: (sigma_x - sigma_y) / 2
        message: Центр лежит посередине между $\sigma_x$ и $\sigma_y$. Нужна их полусумма, с учётом знаков. || The centre lies midway between $\sigma_x$ and $\sigma_y$. Take half their sum, with their signs.
  - quantity: R
    label: Радиус круга Мора || Radius of Mohr's circle
    unit: MPa
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_x^2)
    also: ["sqrt((sigma_x - sigma_0)^2 + tau_x^2)"]
    mistakes:
      - id: difference-not-halved
        formula: sqrt((sigma_x - sigma_y)^2 + tau_x^2)
        message: Катет равен половине разности нормальных напряжений, а не всей разности. || The triangle's side is half the difference of the normal stresses, not all of it.
      - id: half-sum-in-radius
        formula: sqrt(sigma_0^2 + tau_x^2)
        message: Под корнем стоит полуразность нормальных напряжений, а не полусумма. || The root holds half the difference of the normal stresses, not half their sum.
  - quantity: sigma_max
    symbol: \sigma_{\max}
    label: Большее из главных напряжений в плоскости $xy$ || The greater principal stress in the plane $xy$
    unit: MPa
    formula: sigma_0 + R
    if_wrong: Напряжения сравнивают с учётом знака; большее лежит на правом конце диаметра. || Stresses are compared with their signs; the greater lies at the right end of the diameter.
    mistakes:
      - id: shear-left-out
        since: 2
        formula: max(sigma_x, sigma_y)
        message: На исходных площадках есть касательные напряжения, поэтому они не главные. || The given planes carry shear, so they are not the principal ones.
  - quantity: sigma_min
    symbol: \sigma_{\min}
    label: Меньшее из главных напряжений в плоскости $xy$ || The lesser principal stress in the plane $xy$
    unit: MPa
    formula: sigma_0 - R
    also: [sigma_x + sigma_y - sigma_max]
    mistakes:
      - id: shear-left-out
        since: 2
        formula: min(sigma_x, sigma_y)
        message: На исходных площадках есть касательные напряжения, поэтому они не главные. || The given planes carry shear, so they are not the principal ones.
  - quantity: alpha_0
    label: Угол от оси $x$ до направления $\sigma_{\max}$ || Angle from the $x$ axis to the direction of $\sigma_{\max}$
    note: От −90° до 90°, положителен против часовой стрелки. || From −90° to 90°, positive anticlockwise.
    unit: deg
    formula: if(tau_x == 0, if(sigma_x > sigma_y, 0 deg, 90 deg), atan((sigma_x - sigma_max) / tau_x))
    also: ["atan2(-2 * tau_x, sigma_x - sigma_y) / 2", "atan(tau_x / (sigma_y - sigma_max))"]
    hint: Направление $\sigma_{\max}$ ближе к той оси, вдоль которой нормальное напряжение больше. || The direction of $\sigma_{\max}$ is nearer to the axis with the greater normal stress.
    mistakes:
      - id: other-principal-plane
        formula: atan((sigma_x - sigma_min) / tau_x)
        message: Это направление $\sigma_{\min}$. Тангенс двойного угла даёт две площадки; нужная повёрнута на 90°. || That is the direction of $\sigma_{\min}$. The tangent of the double angle gives two planes, and the other is 90° away.
      - id: double-angle
        formula: atan(-2 * tau_x / (sigma_x - sigma_y))
        message: Это двойной угол, как на круге Мора. Площадка поворачивается вдвое меньше. || That is the double angle, as on Mohr's circle. The plane turns by half of it.

  - section: Наклонная площадка || The inclined plane
    skill: plane-stress
    figure: inclined
  - quantity: sigma_alpha
    symbol: \sigma_\alpha
    label: Нормальное напряжение на наклонной площадке || Normal stress on the inclined plane
    unit: MPa
    formula: sigma_0 + (sigma_x - sigma_y) / 2 * cos(2 * alpha) - tau_x * sin(2 * alpha)
    also: ["sigma_x * cos(alpha)^2 + sigma_y * sin(alpha)^2 - tau_x * sin(2 * alpha)", "sigma_0 + R * cos(2 * (alpha - alpha_0))"]
    mistakes:
      - id: shear-sign-rule
        formula: sigma_0 + (sigma_x - sigma_y) / 2 * cos(2 * alpha) + tau_x * sin(2 * alpha)
        message: Слагаемое с $\tau_x$ взято с обратным знаком. Сверьте правила знаков для $\tau$ и для угла с условием. || The term with $\tau_x$ has the wrong sign. Check the statement's sign rules for $\tau$ and for the angle.
      - id: single-angle
        formula: sigma_0 + (sigma_x - sigma_y) / 2 * cos(alpha) - tau_x * sin(alpha)
        message: В эту формулу входит двойной угол. || This formula takes the double angle.
  - quantity: tau_alpha
    symbol: \tau_\alpha
    label: Касательное напряжение на наклонной площадке || Shear stress on the inclined plane
    unit: MPa
    formula: (sigma_x - sigma_y) / 2 * sin(2 * alpha) + tau_x * cos(2 * alpha)
    also: ["R * sin(2 * (alpha - alpha_0))"]
    mistakes:
      - id: shear-sign-rule
        formula: (sigma_x - sigma_y) / 2 * sin(2 * alpha) - tau_x * cos(2 * alpha)
        message: Слагаемое с $\tau_x$ взято с обратным знаком. При нулевом угле формула должна дать само $\tau_x$. || The term with $\tau_x$ has the wrong sign. At a zero angle the formula must give $\tau_x$ itself.
      - id: single-angle
        since: 2
        formula: (sigma_x - sigma_y) / 2 * sin(alpha) + tau_x * cos(alpha)
        message: В формулу входит двойной угол. || The formula takes twice the angle.
  - quantity: sigma_beta
    symbol: \sigma_{\alpha + 90^\circ}
    label: Нормальное напряжение на перпендикулярной к ней площадке || Normal stress on the plane at right angles to it
    unit: MPa
    weight: 0.5
    formula: sigma_x + sigma_y - sigma_alpha
    also: ["sigma_0 - (sigma_x - sigma_y) / 2 * cos(2 * alpha) + tau_x * sin(2 * alpha)"]
    hint: Сумма нормальных напряжений на двух перпендикулярных площадках не зависит от угла. || The sum of the normal stresses on two perpendicular planes does not depend on the angle.

  - section: Деформации || Strains
    skill: hookes-law
  - quantity: eps_x
    symbol: \varepsilon_x
    label: Относительное удлинение вдоль оси $x$ || Strain along $x$
    unit: 1
    formula: (sigma_x - nu * sigma_y) / E
    mistakes:
      - id: poisson-left-out
        formula: sigma_x / E
        message: Напряжение поперёк этого направления тоже меняет длину. || The stress across this direction changes the length too.
      - id: principal-stresses-used
        since: 2
        formula: (sigma_max - nu * sigma_min) / E
        message: Деформация вдоль оси $x$ зависит от $\sigma_x$ и $\sigma_y$, а не от главных напряжений. || The strain along $x$ comes from $\sigma_x$ and $\sigma_y$, not from the principal stresses.
  - quantity: eps_y
    symbol: \varepsilon_y
    label: Относительное удлинение вдоль оси $y$ || Strain along $y$
    unit: 1
    formula: (sigma_y - nu * sigma_x) / E
    mistakes:
      - id: poisson-sign
        formula: (sigma_y + nu * sigma_x) / E
        message: Растяжение в одном направлении укорачивает элемент в поперечных. || Tension in one direction shortens the element in the others.
  - quantity: eps_z
    symbol: \varepsilon_z
    label: Относительное удлинение вдоль оси $z$ || Strain along $z$
    unit: 1
    formula: -nu * (sigma_x + sigma_y) / E
    mistakes:
      - id: plane-strain-assumed
        formula: 0
        message: Вдоль $z$ нет напряжения, но есть поперечная деформация от двух других. || There is no stress along $z$, but the other two cause a lateral strain.
  - quantity: eps_V
    symbol: \varepsilon_V
    label: Относительное изменение объёма || Volumetric strain
    unit: 1
    formula: eps_x + eps_y + eps_z
    also: ["(1 - 2 * nu) * (sigma_x + sigma_y) / E"]
    mistakes:
      - id: stresses-without-poisson
        since: 2
        formula: (sigma_x + sigma_y) / E
        message: Не учтены поперечные деформации. || The lateral strains are left out.

  - section: Проверка прочности || Strength check
    skill: failure-theories
    note: Главных напряжений три, $\sigma_1 \ge \sigma_2 \ge \sigma_3$ с учётом знака. || There are three principal stresses, $\sigma_1 \ge \sigma_2 \ge \sigma_3$ with their signs.
  - quantity: sigma_1
    label: Первое главное напряжение || First principal stress
    unit: MPa
    weight: 0.5
    formula: max(sigma_max, 0 MPa)
    mistakes:
      - id: zero-stress-forgotten
        when: sigma_max < 0
        formula: sigma_max
        message: Свободная грань — тоже главная площадка, и её напряжение участвует в нумерации. || The free face is a principal plane too, and its stress takes part in the numbering.
  - quantity: sigma_2
    label: Второе главное напряжение || Second principal stress
    unit: MPa
    weight: 0.5
    formula: if(sigma_min > 0, sigma_min, sigma_max < 0, sigma_max, 0 MPa)
    mistakes:
      - id: zero-stress-forgotten
        when: sigma_min < 0
        formula: sigma_min
        message: Свободная грань — тоже главная площадка, и её напряжение участвует в нумерации. || The free face is a principal plane too, and its stress takes part in the numbering.
  - quantity: sigma_3
    label: Третье главное напряжение || Third principal stress
    unit: MPa
    weight: 0.5
    formula: min(sigma_min, 0 MPa)
    mistakes:
      - id: zero-stress-forgotten
        since: 2
        formula: sigma_min
        message: "Среди главных напряжений есть и нулевое: его учитывают при нумерации. || One principal stress is zero, and it counts when they are ordered."
  - quantity: tau_max
    symbol: \tau_{\max}
    label: Наибольшее касательное напряжение по всем площадкам в точке || Largest shear stress over all planes through the point
    unit: MPa
    formula: (sigma_1 - sigma_3) / 2
    mistakes:
      - id: in-plane-shear-only
        when: sigma_2 != 0
        formula: R
        message: Это наибольшее напряжение лишь среди площадок, параллельных оси $z$. Сравните крайние из трёх главных напряжений. || That is the largest only among the planes parallel to $z$. Compare the outer two of the three principal stresses.
  - when: material == 'steel'
    steps:
      - quantity: sigma_III
        symbol: \sigma_{\text{III}}
        label: Эквивалентное напряжение по третьей теории || Equivalent stress by the third theory (Tresca)
        unit: MPa
        formula: sigma_1 - sigma_3
        also: [2 * tau_max]
        mistakes:
          - id: in-plane-stresses-only
            since: 2
            formula: sigma_max - sigma_min
            message: "Среди главных напряжений есть и нулевое: его учитывают при нумерации. || One principal stress is zero, and it counts when they are ordered."
          - id: beam-formula
            since: 2
            formula: sqrt(sigma_x^2 + 4 * tau_x^2)
            message: Эта формула верна только при $\sigma_y = 0$. || That formula holds only where $\sigma_y = 0$.
      - quantity: sigma_IV
        symbol: \sigma_{\text{IV}}
        label: Эквивалентное напряжение по четвёртой теории || Equivalent stress by the fourth theory (von Mises)
        unit: MPa
        formula: sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2) / 2)
        also: ["sqrt(sigma_x^2 + sigma_y^2 - sigma_x * sigma_y + 3 * tau_x^2)"]
        mistakes:
          - id: beam-formula
            when: sigma_y != 0
            formula: sqrt(sigma_x^2 + 3 * tau_x^2)
            message: Эта краткая формула верна, только когда одно из нормальных напряжений равно нулю. || That short formula holds only when one of the normal stresses is zero.
          - id: product-left-out
            since: 2
            formula: sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2)
            message: Потеряны произведения главных напряжений. || The products of the principal stresses are left out.
          - id: product-sign
            since: 2
            formula: sqrt(sigma_max^2 + sigma_min^2 + sigma_max * sigma_min)
            message: Произведение главных напряжений взято не с тем знаком. || The product of the principal stresses has the wrong sign.
  - when: material == 'iron'
    steps:
      - quantity: sigma_II
        symbol: \sigma_{\text{II}}
        label: Эквивалентное напряжение по второй теории || Equivalent stress by the second theory (largest strain)
        unit: MPa
        formula: sigma_1 - nu * (sigma_2 + sigma_3)
      - quantity: sigma_M
        symbol: \sigma_{\text{М}} || \sigma_{\text{M}}
        label: Эквивалентное напряжение по теории Мора || Equivalent stress by Mohr's theory
        unit: MPa
        formula: sigma_1 - sigma_t / sigma_c * sigma_3
        mistakes:
          - id: strength-ratio-inverted
            when: sigma_3 != 0
            formula: sigma_1 - sigma_c / sigma_t * sigma_3
            message: Сжатие для чугуна менее опасно, поэтому множитель при $\sigma_3$ меньше единицы. || Compression is the lesser danger for cast iron, so the factor of $\sigma_3$ is below one.
          - id: third-theory
            since: 2
            formula: sigma_1 - sigma_3
            message: "Это третья теория: она не учитывает, что материал по-разному работает на растяжение и сжатие. || That is the third theory, which ignores the different strengths in tension and compression."
  - check: strong
    label: Прочность обеспечена || The element is strong enough
    formula: if(material == 'steel', sigma_IV <= with_overstress(sigma_adm), sigma_M <= with_overstress(sigma_t))
