title: Поясное соединение на высокопрочных болтах || Flange joint on friction bolts
topic: girder-joints
sources: [prasol-2019/example-3.2]
steps:
  - section: Сечение || The section
  - use: girder-section-angles
    omit: [S_plate, S_x]
  - section: Усилия в соединении || Forces on the joint
  - use: bolt-flow
  - section: Болты || The bolts
  - use: bolt-friction
    with: {A_bn: A_bn}
  - use: bolt-pitch
    with: {N_b: Q_bh, shares: n_fr}
  - use: bolt-pretension
