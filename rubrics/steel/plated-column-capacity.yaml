title: Несущая способность двутавров, закрытых листами || Capacity of two I-beams closed by plates
topic: solid-columns
sources: [prasol-2019/5.21]
steps:
  - section: Характеристики сечения || Section properties
    skill: steel-section
  - let: spacing
    formula: 2.5 * profile.ix
  - use: given-spacing
  - use: web-like-plate
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: 2 * profile.A + 2 * b * t
    mistakes:
      - id: plates-left-out
        formula: 2 * profile.A
        message: Сплошные листы сжаты вместе с двутаврами и входят в площадь. || The continuous plates are compressed with the beams and count in the area.
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Second moment about $x$
    unit: cm^4
    formula: 2 * profile.Ix + 2 * b * t * ((profile.h + t) / 2)^2
    mistakes:
      - id: plates-left-out
        formula: 2 * profile.Ix
        message: Не учтены листы. || The plates are left out.
      - id: plates-own-inertia-only
        since: 2
        formula: 2 * profile.Ix + 2 * b * t^3 / 12
        message: У листов не учтён перенос осей. || The plates' parallel-axis term is left out.
      - id: plates-turned
        since: 2
        formula: 2 * profile.Ix + 2 * t * b^3 / 12
        message: Листы параллельны оси $x$ и удалены от неё. || The plates are parallel to the axis $x$, and lie off it.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: 2 * (profile.Iy + profile.A * (b / 2)^2) + 2 * t * b^3 / 12
    mistakes:
      - id: plates-left-out
        formula: 2 * (profile.Iy + profile.A * (b / 2)^2)
        message: Не учтены листы. || The plates are left out.
      - id: transfer-left-out
        formula: 2 * profile.Iy + 2 * t * b^3 / 12
        message: Нет слагаемого за перенос осей двутавров. || The beams' parallel-axis term is missing.
  - use: column-radii
  - use: column-length
  - use: solid-column-capacity
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
