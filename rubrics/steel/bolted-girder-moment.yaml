title: Момент, воспринимаемый сечением с отверстиями || Moment capacity of a section with bolt holes
topic: girder-joints
sources: [prasol-2019/4.30]
steps:
  - use: section-g4
    omit: [S_plate, S_f, S_x]
  - use: girder-holes
    with: {t_w: t}
