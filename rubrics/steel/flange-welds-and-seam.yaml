title: Катет поясных швов и стык стенки || Flange weld leg and web seam
topic: girder-joints
sources: [prasol-2019/4.22]
steps:
  - use: girder-welds
    with: {cold: no}
