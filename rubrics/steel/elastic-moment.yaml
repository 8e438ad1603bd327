title: Предельный момент несимметричного сечения в упругой стадии || Elastic moment capacity of an unsymmetric section
topic: girder-capacity
sources: [prasol-2019/4.12]
steps:
  - use: section-g2
    omit: [S_top, S_bot, S_x]
  - section: Предельный момент || Moment capacity
  - use: elastic-moment
    with: {W_x: W_min}
