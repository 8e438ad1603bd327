title: Предельные момент и поперечная сила бистальной балки || Moment and shear capacity of a hybrid girder
topic: girder-capacity
sources: [prasol-2019/4.17]
steps:
  - use: section-g1
    omit: [h, A, W_x]
  - section: Предельный момент || Moment capacity
  - use: hybrid-factor
  - use: hybrid-moment
  - section: Предельная поперечная сила || Shear capacity
  - use: steel-shear-strength
    with: {R_y: R_yw}
    change:
      R_s: {label: Расчётное сопротивление стали стенки сдвигу || Design shear strength of the web's steel}
  - use: shear-capacity
