# The end of a beam whose web laps a full-depth stiffener `t` thick, with the flanges cut away on that side. Each clearance is 10 mm.
params: {beam: any, n_b: 1, a: mm, d_bolt: mm, t: mm}
skill: bolts
steps:
  - section: Чертёж узла || Drawing the joint
    figure: layout
  - quantity: y_bolt
    label: Расстояние от верха балки до первого отверстия || Distance from the beam's top to the first hole
    symbol: y
    unit: mm
    formula: (beam.h - (n_b - 1) * a) / 2
    mistakes:
      - id: pitch-per-bolt
        formula: (beam.h - n_b * a) / 2
        message: Шагов на один меньше, чем болтов. || There is one pitch fewer than there are bolts.
      - id: from-the-inner-face
        formula: (beam.h - 2 * beam.t - (n_b - 1) * a) / 2
        message: Размер дают от наружной грани полки. || The size is given from the flange's outer face.
  - use: bolt-edge
    with: {t_out: beam.s}
    of: торец балки || the beam's end
  - use: bolt-edge
    with: {t_out: t}
    suffix: _rib
    sub: р || s
    of: кромка ребра || the stiffener's edge
  - quantity: b_rib
    label: Ширина ребра || Width of the stiffener
    symbol: b_{р} || b_s
    unit: mm
    formula: 10 mm + c_end + c_end_rib
    mistakes:
      - id: no-gap
        formula: c_end + c_end_rib
        message: Торец балки не доходит до стенки главной балки. || The beam's end stops short of the main girder's web.
  - quantity: l_cut
    label: Длина среза полок от торца || Length of the flanges' cut, from the end
    symbol: l_{ср} || l_{cut}
    unit: mm
    formula: c_end + c_end_rib + 10 mm
    mistakes:
      - id: no-gap
        formula: c_end + c_end_rib
        message: Между срезом и кромкой ребра нужен зазор. || The cut must clear the stiffener's edge.
  - quantity: b_cut
    label: Ширина среза полок || Width of the flanges' cut
    symbol: b_{ср} || b_{cut}
    unit: mm
    formula: (beam.b - beam.s) / 2
    mistakes:
      - id: half-flange
        formula: beam.b / 2
        message: Полку срезают до грани стенки, а не до её оси. || The flange is cut to the web's face, not to its axis.
