title: Поясные швы в холодном районе || Flange welds in a cold region
topic: girder-joints
sources: [prasol-2019/4.23]
steps:
  - use: girder-welds
    with: {cold: yes}
