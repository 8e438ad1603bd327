params: {angle: any}
skill: lacing
steps:
  - quantity: A_d
    label: Площадь одного раскоса || Area of one diagonal
    unit: cm^2
    formula: angle.A
    key: false
  - quantity: i_d
    label: Наименьший радиус инерции раскоса || Least radius of gyration of a diagonal
    unit: cm
    formula: angle.imin
    mistakes:
      - id: leg-axis
        formula: angle.ix
        message: Одиночный уголок выпучивается относительно главной оси, а не оси, параллельной полке. || A single angle buckles about a principal axis, not one parallel to a leg.
