title: Изгиб балки. Эпюры и подбор сечения || Bending of a beam. Diagrams and sizing
topic: bending
sources: [handbook/3]
skill: bending-strength
steps:
  - use: segments
  - use: beam-loads
  - use: beam-reactions
  - use: beam-diagrams
  - use: beam-sizing

  - section: Прямоугольник и круг || Rectangle and circle
    note: Размеры не округляйте до стандартных. || Do not round the sizes up to standard ones.
  - quantity: b
    label: Требуемая ширина прямоугольника || Required width of the rectangle
    unit: cm
    formula: cbrt(6 * W_req / k^2)
    mistakes:
      - id: rectangle-laid-flat
        formula: cbrt(6 * W_req / k)
        message: В $W = bh^2/6$ в квадрат возводится высота, то есть $kb$. || In $W = bh^2/6$ it is the depth, $kb$, that is squared.
      - id: inertia-divisor
        formula: cbrt(12 * W_req / k^2)
        message: Делитель 12 стоит в моменте инерции, а не в моменте сопротивления. || The divisor 12 belongs to the second moment of area, not to the section modulus.
      - id: square-section
        since: 2
        formula: cbrt(6 * W_req)
        message: Высота прямоугольника не равна его ширине. || The rectangle's depth is not equal to its width.
  - quantity: A_rect
    symbol: A_{\text{пр}} || A_{\text{rect}}
    label: Площадь прямоугольника || Area of the rectangle
    unit: cm^2
    formula: k * b^2
  - quantity: d
    label: Требуемый диаметр круга || Required diameter of the circle
    unit: cm
    formula: cbrt(32 * W_req / pi)
    also: [cbrt(W_req / 0.1)]
    mistakes:
      - id: polar-modulus
        formula: cbrt(16 * W_req / pi)
        message: Взят полярный момент сопротивления. При изгибе нужен осевой, вдвое меньший. || That uses the polar modulus. Bending needs the axial one, which is half of it.
  - quantity: A_round
    symbol: A_{\text{кр}} || A_{\text{circ}}
    label: Площадь круга || Area of the circle
    unit: cm^2
    formula: pi * d^2 / 4
    mistakes:
      - {id: diameter-as-radius, formula: pi * d^2, message: Диаметр подставлен вместо радиуса. || The diameter was used as the radius.}
  - quantity: heavier_rect
    symbol: n_{\text{пр}} || n_{\text{rect}}
    label: Во сколько раз прямоугольная балка тяжелее двутавровой || How many times heavier the rectangular beam is than the I-beam
    unit: 1
    key: false
    formula: A_rect / beam.A
  - quantity: heavier_round
    symbol: n_{\text{кр}} || n_{\text{circ}}
    label: Во сколько раз круглая балка тяжелее двутавровой || How many times heavier the round beam is than the I-beam
    unit: 1
    key: false
    formula: A_round / beam.A

  - section: Касательные напряжения || Shear stresses
    skill: bending-shear
  - quantity: Q_max
    symbol: '|Q|_{\max}'
    label: Наибольшая по модулю поперечная сила || Largest shear force, by magnitude
    unit: kN
    formula: Q_largest
  - quantity: tau_max
    symbol: \tau_{\max}
    label: Наибольшее касательное напряжение в двутавре || Largest shear stress in the I-beam
    unit: MPa
    formula: Q_max * beam.Sx / (beam.Ix * beam.s)
    mistakes:
      - id: flange-width-in-shear
        formula: Q_max * beam.Sx / (beam.Ix * beam.b)
        message: На нейтральной оси ширина сечения — это толщина стенки, а не ширина полки. || At the neutral axis the section's width is the web's thickness, not the flange's width.
      - id: flange-thickness-in-shear
        formula: Q_max * beam.Sx / (beam.Ix * beam.t)
        message: Из сортамента взята толщина полки вместо толщины стенки. || The flange's thickness was read from the table instead of the web's.
      - id: mean-shear
        since: 2
        formula: Q_max / beam.A
        message: "Касательные напряжения не равномерны по сечению: нужна формула Журавского. || Shear stress is not uniform over the section: Zhuravsky's formula is needed."
      - id: mean-shear
        since: 2
        formula: Q_max / (beam.h * beam.s)
        message: Это среднее напряжение в стенке, а нужно наибольшее. || That is the web's mean stress; the largest is needed.
      - id: rectangle-factor
        since: 2
        formula: 1.5 * Q_max / beam.A
        message: Эта формула годится только для прямоугольника. || That formula holds only for a rectangle.
  - quantity: tau_rect
    symbol: \tau_{\text{пр}} || \tau_{\text{rect}}
    label: Наибольшее касательное напряжение в прямоугольнике || Largest shear stress in the rectangle
    unit: MPa
    key: false
    formula: 3 * Q_max / (2 * A_rect)
    mistakes:
      - {id: mean-shear, formula: Q_max / A_rect, message: "Это среднее напряжение, а на нейтральной оси оно больше. || That is the mean stress; at the neutral axis it is larger."}
  - quantity: tau_round
    symbol: \tau_{\text{кр}} || \tau_{\text{circ}}
    label: Наибольшее касательное напряжение в круге || Largest shear stress in the circle
    unit: MPa
    key: false
    formula: 4 * Q_max / (3 * A_round)
    mistakes:
      - {id: rectangle-factor, formula: 3 * Q_max / (2 * A_round), message: Множитель 3/2 относится к прямоугольнику. || The factor 3/2 belongs to a rectangle.}
      - id: mean-shear
        since: 2
        formula: Q_max / A_round
        message: Это среднее напряжение, а нужно наибольшее. || That is the mean stress; the largest is needed.
  - check: shear_ok
    label: Прочность двутавра по касательным напряжениям обеспечена || The I-beam is strong enough in shear
    formula: tau_max <= with_overstress(tau_adm)

  - section: Эквивалентное напряжение в месте перехода стенки в полку || Equivalent stress where the web meets the flange
    skill: bending-shear
    note: Сечение — на той границе участков, где $|M|$ наибольший; если он одинаков по обе стороны, то со стороны большей $|Q|$. || Take the boundary of segments where $|M|$ is largest; if it is the same on both sides, take the side with the larger $|Q|$.
  - {let: is_top(moment), formula: abs(moment) > 0.96 * M_at_ends}
  - {let: is_clear(moment), formula: abs(moment) == M_at_ends or abs(moment) < 0.92 * M_at_ends}
  - quantity: M_c
    label: Момент в этом сечении, по модулю || Moment in that section, by magnitude
    unit: kN*m
    key: false
    formula: M_at_ends
  - quantity: Q_c
    label: Поперечная сила в этом сечении, по модулю || Shear force in that section, by magnitude
    unit: kN
    key: false
    formula: max(max(abs(Q_start[j]) for j in 1..4 if j <= n and is_top(M_start[j])), max(abs(Q_end[j]) for j in 1..4 if j <= n and is_top(M_end[j])))
    mistakes:
      - id: shear-of-other-section
        when: not any(is_top(M_start[j]) and abs(Q_start[j]) == Q_largest or is_top(M_end[j]) and abs(Q_end[j]) == Q_largest for j in 1..4 if j <= n)
        formula: Q_max
        message: Оба усилия берут в одном и том же сечении. || Both forces are taken in one and the same section.
  - quantity: sigma_c
    label: Нормальное напряжение || Normal stress
    unit: MPa
    formula: M_c * (beam.h / 2 - beam.t) / beam.Ix
    mistakes:
      - {id: outer-fibre, formula: M_c / beam.Wx, message: "Это напряжение в крайнем волокне, а точка лежит ближе к оси на толщину полки. || That is the stress in the outer fibre; the point lies a flange's thickness nearer to the axis."}
  - quantity: S_f
    symbol: S_{\text{п}} || S_f
    label: Статический момент полки || First moment of the flange
    unit: cm^3
    key: false
    formula: beam.b * beam.t * (beam.h - beam.t) / 2
    mistakes:
      - id: arm-to-outer-face
        since: 2
        formula: beam.b * beam.t * beam.h / 2
        message: Плечо отсчитывают до центра тяжести полки, а не до её наружной грани. || The arm reaches the flange's centroid, not its outer face.
      - id: arm-to-inner-face
        since: 2
        formula: beam.b * beam.t * (beam.h / 2 - beam.t)
        message: Плечо отсчитывают до центра тяжести полки, а не до её внутренней грани. || The arm reaches the flange's centroid, not its inner face.
  - quantity: tau_c
    label: Касательное напряжение в стенке || Shear stress in the web
    unit: MPa
    formula: Q_c * S_f / (beam.Ix * beam.s)
    mistakes:
      - {id: half-section-moment, formula: Q_c * beam.Sx / (beam.Ix * beam.s), message: "Табличный $S_x$ относится к половине сечения, а здесь отсечена только полка. || The table's $S_x$ is that of half the section; here only the flange is cut off."}
      - {id: flange-width-in-shear, formula: Q_c * S_f / (beam.Ix * beam.b), message: "Точка принадлежит стенке, и делить нужно на её толщину. || The point belongs to the web, so divide by the web's thickness."}
  - quantity: sigma_eq
    symbol: \sigma_{\text{экв}} || \sigma_{\text{eq}}
    label: Эквивалентное напряжение || Equivalent stress
    unit: MPa
    formula: sqrt(sigma_c^2 + if(theory == 'third', 4, 3) * tau_c^2)
    mistakes:
      - {id: stresses-added, formula: sigma_c + tau_c, message: "Нормальное и касательное напряжения не складывают, их объединяет теория прочности. || Normal and shear stresses are not added; the failure criterion combines them."}
  - check: equivalent_ok
    label: Прочность по эквивалентному напряжению обеспечена || The equivalent stress is allowable
    formula: sigma_eq <= with_overstress(sigma_adm)
