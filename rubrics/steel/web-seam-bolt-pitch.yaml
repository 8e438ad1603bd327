title: Шаг болтов в продольном стыке стенки || Pitch of the bolts in a lengthwise web joint
topic: girder-joints
sources: [prasol-2019/4.33]
steps:
  - use: section-g4
    omit: [S_plate, S_f]
  - use: joint-loads
    omit: [F]
  - use: shear-flow
    with: {S_f: S_x}
  - section: Болты || The bolts
  - use: web-bolt
    with: {t_out: t}
  - use: bolt-pitch
    with: {t_out: t}
