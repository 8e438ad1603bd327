# The uniform load that brings the support of a simple span to the shear force Q.
params: {Q: kN, l: m}
skill: girder-forces
steps:
  - quantity: q_tau
    label: Предельная нагрузка по касательным напряжениям || Limit load in shear
    unit: kN/m
    formula: 2 * Q / l
    mistakes:
      - id: whole-load
        formula: Q / l
        message: На каждую опору приходится половина всей нагрузки. || Each support takes half of the whole load.
