title: Шаг высокопрочных болтов и момент сечения || Pitch of friction bolts, and the moment capacity
topic: girder-joints
sources: [prasol-2019/4.34]
steps:
  - use: section-g4
    omit: [S_plate, S_x]
  - use: joint-loads
    with: {k_F: 0.3}
  - use: bolt-flow
    with: {b_loc: cross_beam.b, e_bolt: angle.z0}
  - section: Болты || The bolts
  - use: bolt-friction
  - use: bolt-pitch
    with: {N_b: Q_bh, shares: 2, t_out: angle.t}
  - use: girder-holes
    with: {t_w: t}
