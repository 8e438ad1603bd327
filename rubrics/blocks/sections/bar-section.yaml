# The section of variants/blocks/bar.yaml about its principal axes. A channel's flanges point along x.
params: {shape: any, member: any, b: cm, h: cm, d: cm, t: cm}
skill: section-properties
steps:
  - {let: x_right, export: true, formula: "match(shape, 'i-beam', member.b / 2, 'channel', member.b - member.z0, b / 2)"}
  - {let: x_left, export: true, formula: "if(shape == 'channel', -member.z0, -x_right)"}
  - {let: y_top, export: true, formula: "if(shape == 'i-beam' or shape == 'channel', member.h, h) / 2"}
  - let: inertia(across, along, rolled)
    formula: >-
      match(shape, 'rectangle', across * along^3 / 12, 'box', (across * along^3 - (across - 2 * t) * (along - 2 * t)^3) / 12,
      'circle', pi * d^4 / 64, 'ring', pi * (d^4 - (d - 2 * t)^4) / 64, rolled)
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: >-
      match(shape, 'rectangle', b * h, 'box', b * h - (b - 2 * t) * (h - 2 * t),
      'circle', pi * d^2 / 4, 'ring', pi * (d^2 - (d - 2 * t)^2) / 4, member.A)
    mistakes:
      - id: one-wall
        since: 2
        formula: if(shape == 'box', b * h - (b - t) * (h - t), pi * (d^2 - (d - t)^2) / 4)
        when: shape == 'box' or shape == 'ring'
        message: Внутренний размер меньше наружного на две толщины стенки. || The inner size is less than the outer by two wall thicknesses.
      - id: corners-counted-twice
        since: 2
        formula: if(shape == 'box', 2 * (b + h) * t, pi * d * t)
        when: shape == 'box' or shape == 'ring'
        message: Периметр взят по наружному контуру, а не по средней линии стенки. || The perimeter is taken round the outside, not along the wall's middle line.
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Moment of inertia about the axis $x$
    unit: cm^4
    formula: inertia(b, h, member.Ix)
    mistakes:
      - id: axes-swapped
        when: shape != 'circle' and shape != 'ring'
        formula: inertia(h, b, member.Iy)
        message: Это момент инерции относительно оси $y$. В куб возводят размер, перпендикулярный оси. || That is the moment about $y$. The size across the axis is the one that is cubed.
      - id: one-wall
        when: shape == 'box' or shape == 'ring'
        formula: if(shape == 'box', (b * h^3 - (b - t) * (h - t)^3) / 12, pi * (d^4 - (d - t)^4) / 64)
        message: Внутренний размер меньше наружного на две толщины стенки. || The inner size is less than the outer by two wall thicknesses.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Moment of inertia about the axis $y$
    unit: cm^4
    formula: inertia(h, b, member.Iy)
    mistakes:
      - id: axes-swapped
        since: 2
        formula: inertia(b, h, member.Ix)
        message: Это момент относительно оси $x$. В куб возводят размер поперёк оси. || That is the moment about $x$. The size across the axis is the one that is cubed.
      - id: one-wall
        since: 2
        formula: if(shape == 'box', (h * b^3 - (h - t) * (b - t)^3) / 12, pi * (d^4 - (d - t)^4) / 64)
        when: shape == 'box' or shape == 'ring'
        message: Внутренний размер меньше наружного на две толщины стенки. || The inner size is less than the outer by two wall thicknesses.
