params: {B_pl: mm, L_pl: mm, t_pl: mm}
steps:
  - use: girder-mass
    with: {A: B_pl * t_pl, l: L_pl}
    change: {mass: {label: Масса плиты || Mass of the plate, skill: column-bases}}
