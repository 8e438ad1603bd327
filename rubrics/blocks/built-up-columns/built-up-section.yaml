# n equal rolled profiles lying on their sides, on both sides of a gap a. The free axis x runs along the gap.
params: {section: any, profile: any, n: 1, a: mm}
skill: section-properties
steps:
  - {let: is_angle, formula: section == '4-angles'}
  - {quantity: A_p, label: Площадь профиля || Area of one profile, symbol: A', unit: cm^2, key: false, formula: profile.A}
  - quantity: I_x1
    label: Его момент инерции относительно своей оси, параллельной $x$ || Its moment of inertia about its own axis parallel to $x$
    symbol: I'_x
    unit: cm^4
    key: false
    formula: if(is_angle, profile.Ix, profile.Iy)
    mistakes:
      - id: profile-axes-not-turned
        when: not is_angle
        formula: profile.Ix
        message: Профиль в сечении лежит на боку, поэтому оси сортамента меняются местами. || The profile lies on its side, so the table's axes change places.
  - quantity: I_y1
    label: Его момент инерции относительно своей оси, параллельной $y$ || Its moment of inertia about its own axis parallel to $y$
    symbol: I'_y
    unit: cm^4
    key: false
    formula: profile.Ix
  - quantity: h
    label: Его высота (у уголка — ширина полки) || Its height (an angle's leg)
    unit: cm
    key: false
    formula: if(is_angle, profile.b, profile.h)
  - quantity: z_0
    label: От его центра тяжести до края зазора || From its centroid to the edge of the gap
    unit: cm
    key: false
    formula: if(section == '2-i-beams', profile.b / 2, profile.z0)
  - {quantity: A, label: Площадь сечения колонны || Area of the column, unit: cm^2, formula: n * A_p}
  - quantity: I_x
    label: Момент инерции относительно свободной оси || Moment of inertia about the free axis
    unit: cm^4
    key: false
    formula: n * (I_x1 + (z_0 + a / 2)^2 * A_p)
    mistakes:
      - id: whole-gap
        formula: n * (I_x1 + (z_0 + a)^2 * A_p)
        message: В расстояние до оси вошёл весь зазор, а ось делит его пополам. || The whole gap is in the distance to the axis, but the axis halves it.
      - id: no-parallel-axis-terms
        formula: n * I_x1
        message: Сложены только собственные моменты инерции, без слагаемых $a^2 A$. || Only the profiles' own moments are added, without the terms $a^2 A$.
  - quantity: I_y
    label: Момент инерции относительно материальной оси || Moment of inertia about the material axis
    unit: cm^4
    key: false
    formula: n * match(section, '4-channels', I_y1 + (h / 2)^2 * A_p, '4-angles', I_y1 + z_0^2 * A_p, I_y1)
    mistakes:
      - id: no-parallel-axis-terms
        since: 2
        formula: n * I_y1
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
  - {quantity: i_x, label: Радиус инерции относительно оси $x$ || Radius of gyration about $x$, unit: cm, key: false, formula: sqrt(I_x / A)}
  - {quantity: i_y, label: Радиус инерции относительно оси $y$ || Radius of gyration about $y$, unit: cm, key: false, formula: sqrt(I_y / A)}
