params: {}
skill: girder-sizing
steps:
  - pick: t_f_trial
    label: Предварительная толщина пояса || Trial thickness of a flange
    symbol: t'_f
    unit: cm
    default: 2 cm
    admissible:
      - rule: between(t_f_trial, 0.8 cm, 4 cm)
        message: Толщина пояса лежит в пределах от 0,8 до 4 см. || A flange is 0.8 to 4 cm thick.
