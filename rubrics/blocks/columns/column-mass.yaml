params: {A: cm^2, l: m}
steps:
  - use: girder-mass
    change:
      mass:
        label: Масса стержня || Mass of the shaft
        note: Без планок, решётки и швов; плотность стали 7850 кг/м³. || Without battens, lacing and welds; steel weighs 7850 kg/m³.
        skill: column-sizing
