# What buckling needs of a symmetric welded I section; the web's own inertia about y is negligible.
params: {b_f: mm, t_f: mm, h_w: mm, t_w: mm}
skill: steel-section
steps:
  - use: girder-section
    omit: [S_x]
    change: {W_x: {key: false}}
  - quantity: y_f
    label: Расстояние от центра сечения до оси пояса || Distance from the centre to a flange's axis
    unit: cm
    formula: h_f / 2
    key: false
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: 2 * t_f * b_f^3 / 12
    hint: В куб возводят размер, перпендикулярный оси. || The size across the axis is the one that is cubed.
    mistakes:
      - id: one-flange
        formula: t_f * b_f^3 / 12
        message: Учтён только один пояс. || Only one flange is counted.
      - id: flanges-not-turned
        since: 2
        formula: 2 * b_f * t_f^3 / 12 + h_w * t_w^3 / 12
        message: "В куб возводят размер поперёк оси: для полки это ширина. || The size across the axis is cubed: for a flange, that is its width."
      - id: web-not-turned
        since: 2
        formula: 2 * t_f * b_f^3 / 12 + t_w * h_w^3 / 12
        message: "В куб возводят размер поперёк оси: для стенки это толщина. || The size across the axis is cubed: for the web, that is its thickness."
  - use: column-radii
