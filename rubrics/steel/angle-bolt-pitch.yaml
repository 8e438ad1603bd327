title: Шаг болтов, соединяющих уголки со стенкой || Pitch of the bolts between the angles and the web
topic: girder-joints
sources: [prasol-2019/4.32]
steps:
  - use: section-g4
    omit: [S_plate, S_x]
  - use: joint-loads
    with: {k_F: 0.2}
  - use: bolt-flow
    with: {b_loc: cross_beam.b, e_bolt: angle.z0}
  - section: Болты || The bolts
  - use: web-bolt
    with: {t_out: angle.t}
  - use: bolt-pitch
    with: {t_out: angle.t}
