params: {profile: any}
skill: steel-section
steps:
  - quantity: i_b
    label: Радиус инерции ветви относительно её оси, параллельной стенке || Radius of gyration of a branch about its own axis parallel to the web
    unit: cm
    formula: profile.iy
    key: false
    mistakes:
      - id: strong-axis
        formula: profile.ix
        message: Это радиус инерции относительно материальной оси. || That is the radius about the material axis.
