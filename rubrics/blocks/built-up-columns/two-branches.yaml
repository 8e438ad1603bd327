# What the catalogue gives for two profiles side by side; x crosses both webs.
params: {profile: any}
skill: steel-section
steps:
  - use: column-branches
  - quantity: i_x
    label: Радиус инерции относительно оси $x$ || Radius of gyration about $x$
    unit: cm
    formula: profile.ix
    hint: Второй такой же профиль на той же оси удваивает и момент инерции, и площадь. || A second equal profile on the same axis doubles both the second moment and the area.
    mistakes:
      - id: radius-doubled
        formula: 2 * profile.ix
        message: Радиусы инерции не складываются. || Radii of gyration do not add up.
      - id: weak-axis
        formula: profile.iy
        message: Это радиус инерции относительно оси, параллельной стенке. || That is the radius about the axis parallel to the web.
      - id: radii-added-as-squares
        since: 2
        formula: sqrt(2) * profile.ix
        message: У двух профилей вдвое больше и момент инерции, и площадь. || Two profiles double both the second moment and the area.
  - quantity: I_b
    label: Момент инерции профиля относительно его оси, параллельной стенке || Second moment of one profile about its own axis parallel to the web
    unit: cm^4
    formula: profile.Iy
    key: false
    mistakes:
      - id: strong-axis
        formula: profile.Ix
        message: Это момент инерции относительно оси, перпендикулярной стенке. || That is the second moment about the axis across the web.
