title: Заклёпки, палец и шпонка. Срез и смятие || Rivets, pins and keys in shear and bearing
topic: shear
steps:
  - {let: is_riveted, formula: scheme == 'lap' or scheme == 'butt'}

  - section: Срез || Shear
    skill: shear-and-bearing
  - quantity: n_s
    symbol: n_{\text{ср}} || n_s
    label: Число плоскостей среза одной заклёпки или пальца || Shear planes of one rivet or pin
    when: scheme != 'key'
    unit: 1
    exact: true
    weight: 0.5
    formula: if(scheme == 'lap', 1, 2)
    if_wrong: Плоскость среза есть всюду, где соприкасаются детали, которые тянут в разные стороны. || There is a shear plane wherever two parts that pull opposite ways touch.
  - quantity: n_shear
    symbol: n_\tau
    label: Число заклёпок, требуемое по срезу, без округления || Rivets required in shear, not rounded
    when: is_riveted
    unit: 1
    formula: 4 * F / (n_s * pi * d^2 * tau_adm)
    mistakes:
      - id: one-shear-plane
        when: n_s == 2
        formula: 4 * F / (pi * d^2 * tau_adm)
        message: Учтена одна плоскость среза из двух. || Only one of the two shear planes is counted.
  - quantity: d_shear
    symbol: d_\tau
    label: Диаметр пальца, требуемый по срезу || Diameter of the pin required in shear
    when: scheme == 'pin'
    unit: mm
    formula: sqrt(4 * F / (n_s * pi * tau_adm))
    mistakes:
      - id: one-shear-plane
        formula: sqrt(4 * F / (pi * tau_adm))
        message: Учтена одна плоскость среза из двух. || Only one of the two shear planes is counted.
  - when: scheme == 'key'
    steps:
      - quantity: F_k
        symbol: F_{\text{ш}} || F_k
        label: Сила, действующая на шпонку || Force on the key
        unit: kN
        formula: 2 * T / D
        mistakes:
          - {id: diameter-as-arm, formula: T / D, message: Плечо этой силы — радиус вала. || The arm of this force is the shaft's radius.}
      - quantity: l_shear
        symbol: l_\tau
        label: Длина шпонки, требуемая по срезу || Length of the key required in shear
        unit: mm
        formula: F_k / (b_k * tau_adm)
        mistakes:
          - id: key-sheared-upright
            formula: F_k / (h_k * tau_adm)
            message: Шпонка срезается по поверхности вала, то есть по своей ширине. || The key shears along the shaft's surface, that is, across its width.

  - section: Смятие || Bearing
    skill: shear-and-bearing
  - quantity: t_b
    symbol: t_{\text{см}} || t_b
    label: Расчётная толщина смятия || Thickness that governs in bearing
    note: Наименьшая суммарная толщина, сминаемая в одном направлении; у шпонки — меньшая из высот её контакта с валом и ступицей. || The least total thickness that bears one way; for a key, the lesser of its heights of contact with the shaft and the hub.
    unit: mm
    formula: match(scheme, 'key', min(s, h_k - s), 'lap', min(t, t_1), min(t, 2 * t_1))
    mistakes:
      - id: half-the-key
        when: scheme == 'key' and abs(2 * s - h_k) > 0.1 mm
        formula: h_k / 2
        message: Половину высоты берут, когда глубина паза не задана. Здесь шпонка входит в вал и в ступицу неодинаково. || Half the height is taken where the keyway's depth is not given. Here the key enters the shaft and the hub unequally.
      - id: one-cover-only
        when: scheme == 'butt' or scheme == 'pin'
        formula: t_1
        message: Две наружные детали сминаются в одну сторону, и их толщины складывают. || The two outer parts bear the same way, and their thicknesses are added.
      - id: thicker-part-taken
        formula: match(scheme, 'key', max(s, h_k - s), 'lap', max(t, t_1), max(t, 2 * t_1))
        message: Обе стороны передают одну и ту же силу, и опаснее та, где площадь смятия меньше. || Both sides pass on the same force, and the one with the smaller bearing area is the critical one.
  - quantity: n_bearing
    symbol: n_\sigma
    label: Число заклёпок, требуемое по смятию, без округления || Rivets required in bearing, not rounded
    when: is_riveted
    unit: 1
    formula: F / (d * t_b * sigma_b)
    mistakes:
      - id: curved-bearing-area
        formula: 2 * F / (pi * d * t_b * sigma_b)
        message: Площадью смятия считают не полуцилиндр, а его проекцию на диаметральную плоскость. || The bearing area is not the half-cylinder but its projection on the diameter.
  - quantity: d_bearing
    symbol: d_\sigma
    label: Диаметр пальца, требуемый по смятию || Diameter of the pin required in bearing
    when: scheme == 'pin'
    unit: mm
    formula: F / (t_b * sigma_b)
    mistakes:
      - id: curved-bearing-area
        since: 2
        formula: 2 * F / (pi * t_b * sigma_b)
        message: Площадь смятия — проекция полуцилиндра на диаметр. || The bearing area is the half-cylinder's projection on the diameter.
  - quantity: l_bearing
    symbol: l_\sigma
    label: Длина шпонки, требуемая по смятию || Length of the key required in bearing
    when: scheme == 'key'
    unit: mm
    formula: F_k / (t_b * sigma_b)

  - section: Принятое соединение || The adopted joint
    skill: shear-and-bearing
    figure: adopted
  - choice: governs
    label: Определяющее условие || The condition that governs
    weight: 0.5
    options: {shear: срез || shear, bearing: смятие || bearing}
    formula: >-
      match(scheme, 'key', largest('shear', l_shear, 'bearing', l_bearing), 'pin', largest('shear', d_shear, 'bearing', d_bearing),
      largest('shear', n_shear, 'bearing', n_bearing))
  - when: is_riveted
    steps:
      - {let: n_req, formula: "max(n_shear, n_bearing)"}
      - pick: n
        label: Принятое число заклёпок, передающих силу $F$ || Adopted number of rivets that pass on the force $F$
        unit: 1
        default: k * ceil(n_req / k)
        admissible:
          - rule: n >= less_overstress(n_req)
            message: Заклёпок должно хватать и по срезу, и по смятию. || There must be enough rivets both in shear and in bearing.
          - rule: multiple_of(n, k) and n < n_req + k
            message: Берут наименьшее число полных поперечных рядов. || Take the least number of full rows.
  - when: scheme == 'pin'
    steps:
      - {let: d_req, formula: "max(d_shear, d_bearing)"}
      - pick: d_p
        symbol: d_{\text{п}} || d_p
        label: Принятый диаметр пальца || Adopted diameter of the pin
        unit: mm
        default: round_up(d_req, 2 mm)
        admissible:
          - rule: d_p >= max(less_overstress_sqrt(d_shear), less_overstress(d_bearing))
            message: Диаметра должно хватать и по срезу, и по смятию. || The diameter must suffice both in shear and in bearing.
          - rule: multiple_of(d_p, 2 mm) and d_p < d_req + 2 mm
            message: Диаметр округляют вверх до ближайшего чётного числа миллиметров. || The diameter is rounded up to the next even number of millimetres.
  - when: scheme == 'key'
    steps:
      - {let: l_req, formula: "max(l_shear, l_bearing)"}
      - pick: l
        label: Принятая длина шпонки || Adopted length of the key
        unit: mm
        default: round_up(l_req, 5 mm)
        admissible:
          - rule: l >= less_overstress(l_req)
            message: Длины должно хватать и по срезу, и по смятию. || The length must suffice both in shear and in bearing.
          - rule: multiple_of(l, 5 mm) and l < l_req + 5 mm
            message: Длину округляют вверх до ближайшего размера, кратного 5 мм. || The length is rounded up to the next multiple of 5 mm.

  - section: Ослабленное сечение || The net section
    skill: net-section
  - when: scheme != 'key'
    steps:
      - quantity: A_net
        symbol: A_{\text{нт}} || A_{\text{net}}
        label: Наименьшая площадь нетто, передающая всю силу || Least net area that carries the whole force
        unit: cm^2
        formula: (b - if(is_riveted, k * d, d_p)) * t_b
        mistakes:
          - id: holes-left-out
            formula: b * t_b
            message: Это площадь брутто; из ширины нужно вычесть отверстия. || That is the gross area; the holes must be taken out of the width.
          - id: all-holes-subtracted
            when: is_riveted and n > k
            formula: (b - n * d) * t_b
            message: Сечение ослабляют отверстия только одного поперечного ряда. || Only the holes of one row weaken the section.
          - id: hole-as-circle
            since: 2
            formula: b * t_b - if(is_riveted, k * d^2, d_p^2) * pi / 4
            message: Отверстие вырезает из сечения прямоугольник, а не круг. || A hole takes a rectangle out of the section, not a circle.
      - quantity: sigma_net
        symbol: \sigma_{\text{нт}} || \sigma_{\text{net}}
        label: Напряжение в ослабленном сечении || Stress in the net section
        unit: MPa
        formula: F / A_net
  - when: scheme == 'key'
    steps:
      - quantity: W_net
        symbol: W_{\text{нт}} || W_{\text{net}}
        label: Момент сопротивления кручению сечения с пазом || Torsion modulus of the section with the keyway
        unit: cm^3
        formula: pi * D^3 / 16 - b_k * s * (D - s)^2 / (2 * D)
        mistakes:
          - {id: keyway-left-out, formula: pi * D^3 / 16, message: Это момент сопротивления вала без паза. || That is the modulus of the shaft without its keyway.}
      - quantity: tau_net
        symbol: \tau_{\text{нт}} || \tau_{\text{net}}
        label: Напряжение кручения в сечении с пазом || Torsional stress in the section with the keyway
        unit: MPa
        formula: T / W_net
  - check: net_holds
    label: Прочность ослабленного сечения обеспечена || The net section is strong enough
    formula: if(scheme == 'key', tau_net <= with_overstress(tau_t), sigma_net <= with_overstress(sigma_adm))
