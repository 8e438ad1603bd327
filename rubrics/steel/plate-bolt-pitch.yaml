title: Шаг болтов, соединяющих лист с уголками || Pitch of the bolts between a flange plate and its angles
topic: girder-joints
sources: [prasol-2019/4.31]
steps:
  - use: section-g4
    omit: [S_f, S_x]
  - section: Болты || The bolts
  - use: shear-flow
    with: {S_f: S_plate}
  - use: bolt-bearing
    with: {n_s: 1, t_sum: "min(angle.t, t_f)", t_other: "max(angle.t, t_f)"}
  - use: bolt-pitch
    with: {shares: 2, t_out: "min(angle.t, t_f)"}
