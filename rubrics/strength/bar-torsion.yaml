title: Кручение стержня круглого и некруглого сечения || Torsion of round and non-round bars
topic: torsion
sources: [handbook/appendix-3]
skill: torsion
steps:
  - section: Крутящие моменты || Torques
    figure: torques
  - for: j
    to: n
    max: 3
    steps:
      - quantity: T
        label: Крутящий момент на участке <j> || Torque in segment <j>
        symbol: T_<j>
        unit: kN*m
        formula: if(j == 3, m[3], n == 3, sum(m[k] for k in j..3), if(j == 1, m[1] + m[2], m[2]))
        mistakes:
          - id: own-couple-only
            when: j < n
            formula: m[j]
            message: Крутящий момент равен сумме всех моментов по одну сторону от сечения. || The torque is the sum of all the couples on one side of the section.
          - id: couples-unsigned
            since: 2
            formula: sum(abs(m[k]) for k in j..3 if k <= n)
            message: Моменты складывают с учётом направления. || Couples are added with their directions.
          - id: couples-of-wall-side
            since: 2
            formula: sum(m[k] for k in 1..j)
            message: Со стороны заделки действует ещё и реакция. Возьмите моменты со стороны свободного конца. || The wall's side has the reaction too. Take the couples on the side of the free end.

  - section: Напряжения и углы закручивания || Stresses and twists
  - for: j
    to: n
    max: 3
    title: Участок <j> || Segment <j>
    steps:
      - {let: form, formula: "shape[j]"}
      - {let: hollow, formula: "d[j]^4 - d_in[j]^4"}
      - when: form == 'rectangle'
        steps:
          - {quantity: alpha, label: Коэффициент для момента инерции || Factor for the torsion constant, unit: 1, key: false, formula: "interpolate(rectangle_torsion, h[j] / b[j], 'alpha_J')"}
          - {quantity: beta, label: Коэффициент для момента сопротивления || Factor for the torsion modulus, unit: 1, key: false, formula: "interpolate(rectangle_torsion, h[j] / b[j], 'beta_W')"}
      - quantity: I_t
        label: Момент инерции при кручении || Torsion constant
        symbol: I_{к<j>} || I_{t<j>}
        unit: cm^4
        formula: >-
          match(form, 'circle', pi * d[j]^4 / 32, 'ring', pi * hollow / 32, 'rectangle', alpha * h[j] * b[j]^3,
          'ellipse', pi * b[j]^3 * h[j]^3 / (16 * (b[j]^2 + h[j]^2)), sqrt(3) * a[j]^4 / 80)
        mistakes:
          - id: polar-moment-of-non-round
            when: form != 'circle' and form != 'ring'
            formula: match(form, 'triangle', sqrt(3) * a[j]^4 / 48, if(form == 'ellipse', pi / 64, 1 / 12) * b[j] * h[j] * (b[j]^2 + h[j]^2))
            message: Это полярный момент инерции. Некруглое сечение депланирует, и его жёсткость меньше. || That is the polar moment. A non-round section warps, and is less stiff.
          - id: axial-moment
            when: form == 'circle' or form == 'ring'
            formula: pi * if(form == 'ring', hollow, d[j]^4) / 64
            message: Это осевой момент инерции, а нужен полярный. || That is the axial moment of inertia, but the polar one is needed.
          - id: bore-left-out
            since: 2
            formula: pi * d[j]^4 / 32
            when: form == 'ring'
            message: "Сечение полое: отверстие нужно вычесть. || The section is hollow: the bore must be taken off."
          - id: bore-subtracted-first
            since: 2
            formula: pi * (d[j] - d_in[j])^4 / 32
            when: form == 'ring'
            message: Вычитают четвёртые степени диаметров, а не сами диаметры. || The fourth powers of the diameters are subtracted, not the diameters.
          - id: bending-inertia
            since: 2
            formula: match(form, 'triangle', sqrt(3) * a[j]^4 / 96, if(form == 'ellipse', pi / 64, 1 / 12) * b[j] * h[j]^3)
            when: form != 'circle' and form != 'ring'
            message: Это осевой момент инерции; при кручении нужен другой. || That is the second moment for bending; torsion needs its own constant.
          - id: bending-inertia
            since: 2
            formula: if(form == 'ellipse', pi / 64, 1 / 12) * h[j] * b[j]^3
            when: form == 'rectangle' or form == 'ellipse'
            message: Это осевой момент инерции; при кручении нужен другой. || That is the second moment for bending; torsion needs its own constant.
      - quantity: W_t
        label: Момент сопротивления кручению || Torsion modulus
        symbol: W_{к<j>} || W_{t<j>}
        unit: cm^3
        formula: >-
          match(form, 'circle', pi * d[j]^3 / 16, 'ring', pi * hollow / (16 * d[j]), 'rectangle', beta * h[j] * b[j]^2,
          'ellipse', pi * b[j]^2 * h[j] / 16, a[j]^3 / 20)
        mistakes:
          - id: sides-swapped
            when: form == 'rectangle' or form == 'ellipse'
            formula: if(form == 'ellipse', pi / 16, beta) * b[j] * h[j]^2
            message: В квадрат возводят меньший размер сечения. || The smaller size of the section is the one that is squared.
          - id: moduli-subtracted
            when: form == 'ring'
            formula: pi * (d[j]^3 - d_in[j]^3) / 16
            message: Вычитают моменты инерции, а не моменты сопротивления. || Subtract the moments of inertia, not the moduli.
          - id: bending-modulus
            since: 2
            formula: match(form, 'rectangle', b[j] * h[j]^2 / 6, 'ellipse', pi * b[j] * h[j]^2 / 32, 'triangle', a[j]^3 / 32, I_t / d[j])
            message: Это момент сопротивления изгибу, а не кручению. || That is the modulus for bending, not for torsion.
          - id: bending-modulus
            since: 2
            formula: h[j] * b[j]^2 / 6
            when: form == 'rectangle'
            message: Это момент сопротивления изгибу, а не кручению. || That is the modulus for bending, not for torsion.
          - id: round-bar-rule
            since: 2
            formula: 2 * I_t / h[j]
            when: form == 'rectangle' or form == 'ellipse'
            message: Делить момент инерции на полуразмер можно только для круглого сечения. || Only for a round section is the constant divided by half the size.
          - id: round-bar-rule
            since: 2
            formula: 2 * I_t / b[j]
            when: form == 'rectangle'
            message: Делить момент инерции на полуразмер можно только для круглого сечения. || Only for a round section is the constant divided by half the size.
      - quantity: tau
        label: Наибольшее касательное напряжение (модуль) || Largest shear stress (magnitude)
        symbol: '\tau_<j>'
        unit: MPa
        formula: "abs(T[j]) / W_t"
        mistakes:
          - id: applied-couple-for-torque
            since: 2
            formula: abs(m[j]) / W_t
            message: В формулу входит крутящий момент участка, а не приложенный момент. || The formula takes the segment's torque, not the applied couple.
      - quantity: phi
        label: Угол закручивания участка || Twist of the segment
        symbol: \varphi_<j>
        unit: rad
        formula: T[j] * l[j] / (G * I_t)
        mistakes:
          - id: young-for-shear-modulus
            since: 2
            formula: T[j] * l[j] / (200000 MPa * I_t)
            message: При кручении нужен модуль сдвига $G$, а не $E$. || Torsion takes the shear modulus $G$, not $E$.
          - id: applied-couple-for-torque
            since: 2
            formula: m[j] * l[j] / (G * I_t)
            message: В формулу входит крутящий момент участка, а не приложенный момент. || The formula takes the segment's torque, not the applied couple.

  - section: Проверка прочности || Strength check
  - {quantity: tau_max, label: Наибольшее напряжение в стержне || Largest stress in the bar, unit: MPa, key: false, formula: "max(tau[all])"}
  - {check: strong, label: Прочность обеспечена || The bar is strong enough, formula: tau_max <= with_overstress(tau_adm)}

  - section: Проверка жёсткости || Stiffness check
  - quantity: phi_end
    label: Угол поворота свободного конца || Rotation of the free end
    symbol: \varphi
    unit: deg
    formula: sum(phi[all])
    mistakes:
      - id: twists-unsigned
        formula: sum(abs(phi[j]) for j in 1..3 if j <= n)
        message: Углы закручивания складывают с их знаками. || The twists are added with their signs.
  - quantity: theta_max
    label: Наибольший по модулю относительный угол закручивания || Largest magnitude of twist per unit length
    unit: deg/m
    formula: max(abs(phi[j]) / l[j] for j in 1..3 if j <= n)
    mistakes:
      - id: mean-twist
        since: 2
        formula: abs(phi_end) / sum(l[all])
        message: Это средняя закрутка всего стержня, а нужна наибольшая по участкам. || That is the mean over the whole bar; the largest among the segments is needed.
      - id: twist-not-per-length
        since: 2
        formula: max(abs(phi[j]) for j in 1..3 if j <= n) / 1 m
        message: Угол закручивания нужно разделить на длину участка. || The twist must be divided by the segment's length.
  - {check: stiff, label: Жёсткость обеспечена || The bar is stiff enough, formula: theta_max <= theta_adm}
