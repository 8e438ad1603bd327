params: {A: cm^2, l: m}
skill: girder-sizing
steps:
  - quantity: mass
    label: Масса балки без рёбер и швов || Mass of the girder without stiffeners and welds
    symbol: m
    unit: kg
    formula: 7850 [kg/m^3] * A * l
    note: Плотность стали 7850 кг/м³. || Steel weighs 7850 kg/m³.
    compare: true
    mistakes:
      - id: weight-for-mass
        since: 2
        formula: 7850 [kg/m^3] * A * l * 9.81
        message: Это вес в ньютонах, а нужна масса. || That is the weight in newtons; the mass is asked for.
