# Two I-beams whose webs are joined by a link as deep as they are; the link's own properties are the arguments.
params: {profile: any, A_link: cm^2, I_x_link: cm^4, I_y_link: cm^4}
skill: steel-section
steps:
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: 2 * profile.A + A_link
    mistakes:
      - id: link-left-out
        formula: 2 * profile.A
        message: Средний элемент тоже сжат и входит в площадь. || The middle part is compressed too and counts in the area.
  - quantity: a
    label: Расстояние от оси $y$ до оси крайнего двутавра || Distance from the $y$ axis to an outer beam's axis
    unit: cm
    formula: (profile.h + profile.s) / 2
    hint: Средний элемент упирается в грань стенки, а не в её ось. || The middle part bears on the face of the web, not on its axis.
    mistakes:
      - id: whole-distance
        formula: profile.h + profile.s
        message: Это расстояние между осями двух крайних двутавров. || That is the distance between the two outer beams' axes.
      - id: half-flange-for-web
        since: 2
        formula: (profile.h + profile.b) / 2
        message: "Средняя часть примыкает к стенке двутавра: прибавляют половину её толщины. || The link meets the beam's web, so half of its thickness is added."
  - quantity: I_x
    label: Момент инерции относительно оси $x$ || Second moment about $x$
    unit: cm^4
    formula: 2 * profile.Ix + I_x_link
    mistakes:
      - id: link-not-turned
        formula: 2 * profile.Ix + I_y_link
        message: "Средний элемент повёрнут: ось $x$ для него — ось наименьшей жёсткости. || The middle part is turned: $x$ is its weak axis."
      - id: beams-turned
        since: 2
        formula: 2 * profile.Iy + I_y_link
        message: Оси профилей перепутаны. Посмотрите, как каждый из них повёрнут. || The profiles' axes are mixed up. See how each one is turned.
      - id: transfer-added
        since: 2
        formula: 2 * (profile.Ix + profile.A * a^2) + I_x_link
        message: "Центры тяжести всех частей лежат на оси $x$: переноса осей нет. || All the centroids lie on the axis $x$, so there is no parallel-axis term."
      - id: link-left-out
        since: 2
        formula: 2 * profile.Ix
        message: Не учтена средняя часть. || The middle part is left out.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: 2 * (profile.Iy + profile.A * a^2) + I_y_link
    mistakes:
      - id: transfer-left-out
        formula: 2 * profile.Iy + I_y_link
        message: Нет слагаемого за перенос осей крайних двутавров. || The outer beams' parallel-axis term is missing.
      - id: link-not-turned
        formula: 2 * (profile.Iy + profile.A * a^2) + I_x_link
        message: "Средний элемент повёрнут: ось $y$ для него — ось наибольшей жёсткости. || The middle part is turned: $y$ is its strong axis."
      - id: beams-turned
        since: 2
        formula: 2 * (profile.Ix + profile.A * a^2) + I_x_link
        message: Оси профилей перепутаны. Посмотрите, как каждый из них повёрнут. || The profiles' axes are mixed up. See how each one is turned.
      - id: link-left-out
        since: 2
        formula: 2 * (profile.Iy + profile.A * a^2)
        message: Не учтена средняя часть. || The middle part is left out.
  - use: column-radii
