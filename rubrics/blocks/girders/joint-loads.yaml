# A shear and a local load that the statement gives as shares of ql.
params: {q: kN/m, l: m, k_Q: {unit: 1, default: 1}, k_F: {unit: 1, default: 0}}
skill: girder-forces
steps:
  - section: Усилия в соединении || Forces on the joint
  - quantity: Q
    label: Поперечная сила || Shear force
    unit: kN
    formula: if(k_Q == 1, q * l, k_Q * q * l)
    mistakes:
      - id: simple-span
        formula: q * l / 2
        message: Это реакция простой балки; здесь поперечная сила задана в условии. || That is a simple span's reaction; here the statement gives the shear.
  - quantity: F
    label: Местная нагрузка || Local load
    unit: kN
    formula: k_F * q * l
    key: false
