title: Предельный момент бистальной балки || Moment capacity of a hybrid girder
topic: girder-capacity
sources: [prasol-2019/4.11]
steps:
  - use: section-g1
    omit: [h, A, I_x, W_x, S_f, S_x]
    change: {A_f: {key: true}, h_f: {key: true}}
  - section: Предельный момент || Moment capacity
  - use: hybrid-factor
  - use: hybrid-moment
