title: Момент при заданной деформации крайних волокон || Moment at a given extreme strain
topic: girder-capacity
sources: [prasol-2019/4.15]
steps:
  - use: section-g1
    omit: [A, I_x, W_x, S_f, S_x]
  - section: Момент в сечении || The moment
  - use: plastic-moment
    with: {R_yf: R_y, R_yw: R_y}
  - use: plastic-moment-partial
