# A channel-like branch: a plate on the backs of two equal angles whose heels are `h` apart. The x axis is parallel to the plate.
params: {h: mm, h_w: mm, t_w: mm, angle: any}
skill: steel-section
steps:
  - quantity: A
    label: Площадь ветви || Area of the branch
    unit: cm^2
    formula: h_w * t_w + 2 * angle.A
    mistakes:
      - id: one-angle
        formula: h_w * t_w + angle.A
        message: Учтён только один уголок. || Only one angle is counted.
  - quantity: y
    label: Расстояние от центров тяжести уголков до оси ветви || Distance from the angles' centroids to the branch's axis
    unit: cm
    formula: h_w * t_w * (t_w / 2 + angle.z0) / A
    mistakes:
      - id: arm-to-the-face
        formula: h_w * t_w * (t_w + angle.z0) / A
        message: Плечо листа отсчитывают до его середины, а не до наружной грани. || The plate's arm runs to its middle, not to its outer face.
  - quantity: z_0
    label: Расстояние от наружной грани листа до оси ветви || Distance from the plate's outer face to the branch's axis
    unit: cm
    formula: angle.z0 + t_w - y
    mistakes:
      - id: plate-left-out
        formula: angle.z0 - y
        message: Не добавлена толщина листа. || The plate's thickness is not added.
  - quantity: I_x
    label: Момент инерции относительно собственной оси $x$ || Second moment about its own $x$ axis
    unit: cm^4
    formula: 2 * (angle.Ix + angle.A * y^2) + h_w * t_w * (z_0 - t_w / 2)^2 + h_w * t_w^3 / 12
    also:
      - 2 * (angle.Ix + angle.A * y^2) + h_w * t_w * (z_0 - t_w / 2)^2
    mistakes:
      - id: transfer-left-out
        formula: 2 * angle.Ix + h_w * t_w^3 / 12
        message: Нет слагаемых за перенос осей. || The parallel-axis terms are missing.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: 2 * (angle.Ix + angle.A * (h / 2 - angle.z0)^2) + t_w * h_w^3 / 12
    mistakes:
      - id: centroid-at-the-heel
        formula: 2 * (angle.Ix + angle.A * (h / 2)^2) + t_w * h_w^3 / 12
        message: Центр тяжести уголка ближе к оси, чем его обушок. || An angle's centroid is nearer the axis than its heel.
  - use: column-radii
