given:
  family:
    label: Сечение || Section
    options:
      figures: из простых фигур || of simple figures
      rolled: из листа и прокатных профилей || of a plate and rolled profiles
      thin: из листа и тонкостенных частей || of a plate and thin-walled parts

  b:
    label: Ширина части 1 || Width of part 1
    symbol: b_1
    unit: cm
    from: if(family == 'figures', 12 cm, 30 cm)
    to: if(family == 'figures', 24 cm, 46 cm)
    step: 2
  h:
    label: Высота части 1 || Height of part 1
    symbol: h_1
    unit: cm
    from: if(family == 'figures', 10 cm, 1 cm)
    to: if(family == 'figures', 20 cm, 2.4 cm)
    step: if(family == 'figures', 1 cm, 0.2 cm)

  cap:
    label: Часть 2 || Part 2
    when: family == 'figures'
    table: simple_figures
    where: it.k_y < 0.5 and it.k_A >= 0.5
  b_2: {label: Ширина части 2 || Width of part 2, when: family == 'figures', unit: cm, from: 0.5 * b, to: 0.85 * b, step: 1}
  free_h_2: {hidden: true, unit: cm, from: 6, to: 15, step: 1}
  h_2: {label: Высота части 2 || Height of part 2, when: family == 'figures', unit: cm, formula: "if(cap.aspect > 0, cap.aspect * b_2, free_h_2)"}
  cap_side:
    label: Часть 2 примыкает к краю || Part 2 is flush with the
    when: family == 'figures'
    options: {left: левому || left edge, right: правому || right edge}
  hole: {label: Часть 3 (вырез) || Part 3 (cut out), when: family == 'figures', table: simple_figures, where: it.aspect == 0 or it.aspect >= 0.5}
  b_3: {label: Ширина выреза || Width of the cut-out, when: family == 'figures', unit: cm, from: "0.4 * min(b, h)", to: "0.7 * min(b, h)", step: 1}
  free_h_3: {hidden: true, unit: cm, from: 4, to: "max(4 cm, 0.7 * h)", step: 1}
  h_3: {label: Высота выреза || Height of the cut-out, when: family == 'figures', unit: cm, formula: "if(hole.aspect > 0, hole.aspect * b_3, free_h_3)"}
  hole_side:
    label: Вырез в нижнем углу || The cut-out is in the lower
    when: family == 'figures' and hole.k_Ixy != 0
    options: {left: левом || left corner, right: правом || right corner}
  c:
    label: От левого края до оси выреза || From the left edge to the cut-out's axis
    when: family == 'figures' and hole.k_Ixy == 0
    unit: cm
    from: b_3 / 2 + 1 cm
    to: b - b_3 / 2 - 1 cm
    step: 1
  e:
    label: От нижнего края до центра отверстия || From the bottom edge to the hole's centre
    when: family == 'figures' and hole.k_y == 0.5
    unit: cm
    from: h_3 / 2 + 1 cm
    to: h - h_3 / 2 - 1 cm
    step: 0.5
  e_0:
    label: От нижнего края до вершины сектора || From the bottom edge to the sector's apex
    when: family == 'figures' and hole.k_y > 0.5
    unit: cm
    from: 1 cm
    to: h - h_3 - 1 cm
    step: 0.5

  shell:
    label: Часть 2 || Part 2
    when: family == 'thin'
    options: {ring: тонкостенное кольцо || a thin ring, arc: сектор тонкостенного кольца || a sector of a thin ring}
  r: {label: Радиус средней линии || Radius of its midline, when: family == 'thin', unit: cm, from: 8 cm, to: 0.3 * b, step: 1}
  delta: {label: Толщина стенки || Its wall thickness, when: family == 'thin', unit: cm, from: 0.4 cm, to: 0.08 * r, step: 0.1}
  theta: {label: Половина центрального угла || Half its central angle, when: family == 'thin' and shell == 'arc', unit: deg, one_of: [90, 120, 135, 150]}
  c_2: {label: От левого края до оси части 2 || From the left edge to the axis of part 2, when: family == 'thin', unit: cm, from: r + 2 cm, to: b / 2 - 1 cm, step: 1}
  l_3: {label: Длина полосы || Length of the strip, when: family == 'thin', unit: cm, from: 16, to: 24, step: 2}
  t_3: {label: Толщина полосы || Thickness of the strip, when: family == 'thin', unit: cm, from: 0.6 cm, to: l_3 / 20, step: 0.1}
  beta: {label: Угол полосы с вертикалью || The strip's angle to the vertical, when: family == 'thin', unit: deg, one_of: [30, 45, 60]}
  strip_side:
    label: Полоса направлена || The strip points
    when: family == 'thin'
    options: {above: вверх || up, below: вниз || down}

  post:
    label: Часть 2 || Part 2
    when: family == 'rolled'
    options: {i-beam: двутавр || an I-beam, channel: швеллер стенкой вертикально || an upright channel, lying-channel: швеллер полками вверх || a channel with its flanges up}
  member:
    label: Номер профиля || Its number
    when: family == 'rolled'
    table: if(post == 'i-beam', i_beams, channels)
    where: between(it.h, 140 mm, 0.62 * b)
  legs:
    label: Часть 3 || Part 3
    when: family == 'rolled'
    options:
      equal: равнополочный уголок || an equal angle
      long-upright: неравнополочный уголок, большая полка вертикальна || an unequal angle, long leg upright
      long-flat: неравнополочный уголок, большая полка на листе || an unequal angle, long leg on the plate
  corner:
    label: Уголок || Angle
    when: family == 'rolled'
    table: if(legs == 'equal', equal_angles, unequal_angles)
    where: between(it.A, 10 [cm^2], 30 [cm^2])
  angle_side:
    label: Уголок расположен || The angle lies
    when: family == 'rolled'
    options: {above: над листом || above the plate, below: под листом || below the plate}

require:
  - rule: if(family == 'figures', b_2 <= b and b_3 < b and h_3 < h, yes)
    message: Часть 2 и вырез не выходят за прямоугольник. || Part 2 and the cut-out keep within the rectangle.
  - rule: >-
      if(family != 'rolled', yes,
      if(post == 'lying-channel', member.h, member.b) + if(angle_side == 'below', 0, legs == 'long-flat', corner.B, corner.b) + 2 cm <= b)
    message: Профили помещаются на листе с зазором не менее 2 см. || The profiles fit on the plate at least 2 cm apart.
  - rule: if(family == 'thin', 5 * delta <= r and 10 * t_3 <= l_3 and c_2 + r + delta <= b, yes)
    message: Стенка не толще 0,2 радиуса, полоса не толще 0,1 длины, часть 2 не выходит за правый край листа. || The wall is at most 0.2 of the radius, the strip's thickness at most 0.1 of its length, and part 2 keeps within the plate's right edge.
  - rule: if(family == 'thin' and shell == 'arc', theta > 0 deg and theta < 180 deg, yes)
    message: Половина центрального угла дуги больше 0° и меньше 180°. || Half the arc's central angle is above 0° and below 180°.
  - rule: if(family == 'thin', between(beta, 0 deg, 90 deg), yes)
    message: Угол полосы с вертикалью — от 0° до 90°. || The strip's angle to the vertical is from 0° to 90°.

well_posed:
  - between(abs(alpha_0), 3 deg, 41 deg)
  - I_max > 1.25 * I_min
