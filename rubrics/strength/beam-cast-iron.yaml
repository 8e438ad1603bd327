title: Чугунная балка несимметричного сечения || A cast-iron beam of unsymmetric section
topic: bending
steps:
  - use: segments
  - use: beam-loads
  - use: beam-reactions
  - use: beam-diagrams

  - section: Характеристики сечения || Properties of the section
    skill: section-properties
    figure: centroid
  - {let: has_top, formula: shape == 'unequal'}
  - {let: webs, formula: "if(shape == 'trough', 2 * t_w, t_w)"}
  - {let: top_area, formula: "if(has_top, b_2 * t_2, 0)"}
  - {let: depth, formula: "t_1 + h_w + if(has_top, t_2, 0)"}
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    weight: 0.5
    formula: b_1 * t_1 + webs * h_w + top_area
    mistakes:
      - {id: one-web-of-two, when: shape == 'trough', formula: b_1 * t_1 + t_w * h_w, message: У корытного сечения две стенки. || A trough has two webs.}
  - quantity: y_1
    label: Расстояние от центра тяжести до наружной грани широкой полки || Distance from the centroid to the outer face of the wide flange
    unit: cm
    formula: (b_1 * t_1^2 / 2 + webs * h_w * (t_1 + h_w / 2) + if(has_top, top_area * (t_1 + h_w + t_2 / 2), 0)) / A
    mistakes:
      - id: centroid-at-mid-depth
        formula: depth / 2
        message: Сечение несимметрично, и центр тяжести смещён к широкой полке. || The section is unsymmetric, and its centroid lies nearer to the wide flange.
      - id: from-other-edge
        since: 2
        formula: depth - (b_1 * t_1^2 / 2 + webs * h_w * (t_1 + h_w / 2) + top_area * (t_1 + h_w + if(has_top, t_2 / 2, 0))) / A
        message: Это расстояние до противоположного края. || That is the distance to the opposite edge.
  - quantity: y_2
    label: Расстояние от центра тяжести до противоположного края || Distance from the centroid to the opposite edge
    unit: cm
    weight: 0.5
    formula: depth - y_1
  - {let: own_inertia, formula: "b_1 * t_1^3 / 12 + webs * h_w^3 / 12 + if(has_top, b_2 * t_2^3 / 12, 0)"}
  - quantity: I_x
    label: Момент инерции относительно нейтральной оси || Moment of inertia about the neutral axis
    unit: cm^4
    weight: 2
    formula: >-
      own_inertia + b_1 * t_1 * (y_1 - t_1 / 2)^2 + webs * h_w * (t_1 + h_w / 2 - y_1)^2 + if(has_top, top_area * (y_2 - t_2 / 2)^2, 0)
    mistakes:
      - id: transfer-terms-left-out
        formula: own_inertia
        message: К собственному моменту инерции каждой части добавляют её площадь на квадрат расстояния до общей оси. || To each part's own moment of inertia, add its area times the square of its distance from the common axis.
      - id: own-inertia-left-out
        since: 2
        formula: b_1 * t_1 * (y_1 - t_1 / 2)^2 + webs * h_w * (t_1 + h_w / 2 - y_1)^2 + if(has_top, top_area * (y_2 - t_2 / 2)^2, 0)
        message: Учтён только перенос осей; нужны и собственные моменты инерции частей. || Only the parallel-axis terms are counted; the parts' own moments are needed too.
      - id: about-outer-face
        since: 2
        formula: own_inertia + b_1 * t_1^3 / 4 + webs * h_w * (t_1 + h_w / 2)^2 + if(has_top, top_area * (depth - t_2 / 2)^2, 0)
        message: Расстояния отсчитывают от нейтральной оси, а не от края сечения. || Distances are measured from the neutral axis, not from the edge.

  - section: Напряжения в двух положениях || Stresses in the two positions
    skill: unequal-strengths
    note: Все величины этого раздела — по модулю. Если момента какого-то знака нет, введите 0. || All values here are magnitudes. If there is no moment of some sign, enter 0.
  - {let: peak(j), formula: "if(load(j) != 0 and has_peak[j], M_peak[j], 0)"}
  - quantity: M_pos
    symbol: M^{+}
    label: Наибольший момент, растягивающий нижние волокна || Largest moment that stretches the bottom fibres
    unit: kN*m
    weight: 0.5
    formula: max(0, max(max(M_start[j], M_end[j], peak(j)) for j in 1..4 if j <= n))
    mistakes:
      - id: extremum-overlooked
        since: 2
        formula: max(max(M_start[j], M_end[j]) for j in 1..4 if j <= n)
        message: Не учтён экстремум внутри участка. || The extremum inside a segment is overlooked.
  - quantity: M_neg
    symbol: M^{-}
    label: Наибольший момент, растягивающий верхние волокна || Largest moment that stretches the top fibres
    unit: kN*m
    weight: 0.5
    formula: abs(min(0, min(min(M_start[j], M_end[j], peak(j)) for j in 1..4 if j <= n)))
  - for: p
    to: 2
    title: Положение <p> || Position <p>
    steps:
      - {let: y_bottom, formula: "if(p == 1, y_1, y_2)"}
      - {let: y_top, formula: "if(p == 1, y_2, y_1)"}
      - quantity: tension
        symbol: \sigma_{\text{р}<p>} || \sigma_{t<p>}
        label: Наибольшее растягивающее напряжение в балке, положение <p> || Largest tensile stress in the beam, position <p>
        unit: MPa
        formula: max(M_pos * y_bottom, M_neg * y_top) / I_x
        mistakes:
          - id: largest-moment-only
            formula: if(M_pos > M_neg, M_pos * y_bottom, M_neg * y_top) / I_x
            message: Проверьте и сечение с моментом другого знака. Он меньше, но растягивает более далёкие от оси волокна. || Check the section with the moment of the other sign too. It is smaller, but it stretches fibres farther from the axis.
          - id: fibres-swapped
            formula: max(M_pos * y_top, M_neg * y_bottom) / I_x
            message: Взято расстояние до сжатого края. Посмотрите, какие волокна растянуты и где в этом положении широкая полка. || That takes the distance to the compressed edge. See which fibres are stretched, and where the wide flange is in this position.
          - id: as-symmetric
            since: 2
            formula: max(M_pos, M_neg) * depth / (2 * I_x)
            message: "Сечение несимметрично: нейтральная ось не посередине высоты. || The section is unsymmetric: its neutral axis is not at mid-depth."
      - quantity: compression
        symbol: \sigma_{\text{с}<p>} || \sigma_{c<p>}
        label: Наибольшее сжимающее напряжение в балке, положение <p> || Largest compressive stress in the beam, position <p>
        unit: MPa
        formula: max(M_pos * y_top, M_neg * y_bottom) / I_x
        mistakes:
          - id: largest-moment-only
            since: 2
            formula: if(M_pos > M_neg, M_pos * y_top, M_neg * y_bottom) / I_x
            message: Проверить нужно оба сечения, с моментами разных знаков. || Both sections must be checked, with the moments of each sign.
          - id: fibres-swapped
            since: 2
            formula: max(M_pos * y_bottom, M_neg * y_top) / I_x
            message: Положительный момент сжимает верхние волокна, отрицательный — нижние. || A positive moment compresses the top fibres, a negative one the bottom.
          - id: as-symmetric
            since: 2
            formula: max(M_pos, M_neg) * depth / (2 * I_x)
            message: "Сечение несимметрично: нейтральная ось не посередине высоты. || The section is unsymmetric: its neutral axis is not at mid-depth."

  - section: Выбор положения || Which way up
    skill: unequal-strengths
  - for: p
    to: 2
    steps:
      - quantity: k
        label: Допускаемый множитель нагрузки в положении <p> || Allowable load factor in position <p>
        unit: 1
        formula: min(sigma_t / tension[p], sigma_c / compression[p])
        mistakes:
          - id: larger-factor-taken
            formula: max(sigma_t / tension[p], sigma_c / compression[p])
            message: Должны выполняться оба условия прочности, поэтому берут меньший из двух множителей. || Both strength conditions must hold, so the smaller of the two factors is taken.
  - choice: better
    label: Рациональное положение || The better position
    options: {down: широкой полкой вниз || wide flange down, up: широкой полкой вверх || wide flange up}
    formula: largest('down', k[1], 'up', k[2])
  - {let: k_best, formula: "if(better == 'down', k[1], k[2])"}
  - {check: strong, label: В этом положении прочность обеспечена || In that position the beam is strong enough, formula: with_overstress(k_best) >= 1}
