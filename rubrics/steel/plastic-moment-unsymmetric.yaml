title: Шарнир пластичности в несимметричном сечении || Plastic hinge of an unsymmetric section
topic: girder-capacity
sources: [prasol-2019/4.14]
steps:
  - use: section-g2
    omit: [h, y_c, y_top, y_bot, I_x, W_min, S_top, S_bot, S_x]
  - section: Шарнир пластичности || The plastic hinge
  - use: plastic-moment-unsymmetric
