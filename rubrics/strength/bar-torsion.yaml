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
      - {quantity: tau, label: Наибольшее касательное напряжение (модуль) || Largest shear stress (magnitude), symbol: '\tau_<j>', unit: MPa, formula: "abs(T[j]) / W_t"}
      - quantity: phi
        label: Угол закручивания участка || Twist of the segment
        symbol: \varphi_<j>
        unit: rad
        formula: T[j] * l[j] / (G * I_t)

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
  - {check: stiff, label: Жёсткость обеспечена || The bar is stiff enough, formula: theta_max <= theta_adm}
