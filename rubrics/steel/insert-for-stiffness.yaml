title: Вставка в стенку для увеличения жёсткости || A web insert for stiffness
topic: girder-capacity
sources: [prasol-2019/4.21]
steps:
  - section: Требование || The demand
    skill: web-insert
  - {quantity: I_req, label: Требуемый момент инерции || Required second moment of area, unit: cm^4, formula: k * beam.Ix}
  - {let: "excess(I, h)", formula: I - I_req}
  - use: web-insert
