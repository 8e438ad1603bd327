title: Сопряжение балок на высокопрочных болтах || Beam-to-girder joint on friction bolts
topic: girder-joints
sources: [prasol-2019/4.44]
steps:
  - section: Подбор балки || Sizing the beam
  - use: secondary-span
  - use: rolled-beam
    with: {l: l_b}
  - section: Число болтов || The number of bolts
  - use: bolt-friction
    change: {Q_bh: {note: 'При $\gamma_b = 1$. || With $\gamma_b = 1$.'}}
  - use: beam-end-room
  - use: friction-bolt-count
    with: {N: Q}
  - use: bolt-pretension
  - {use: beam-end-drawing, since: 2, key: false}
