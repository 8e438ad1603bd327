# Two fillet welds that carry `flow` per unit length, from shear-flow, with beta_R from weld-plane. Follow it with weld-leg.
params: {flow: kN/cm, T: {unit: kN/cm, default: flow}, V: {unit: kN/cm, default: "0 [kN/cm]"}, beta_R: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-joints
steps:
  - quantity: k_f_req
    label: Требуемый катет шва || Required leg of the welds
    unit: cm
    formula: flow / (2 * beta_R * gamma_c)
    hint: Сдвигающая сила и местное давление, если оно есть, взаимно перпендикулярны; их равнодействующую несут два шва. || The shear flow and any local load are at right angles; two welds carry their resultant.
    mistakes:
      - id: one-weld
        formula: flow / (beta_R * gamma_c)
        message: Швов два, по одному с каждой стороны. || There are two welds, one on each side.
      - id: plain-sum
        when: V > 0
        formula: (T + V) / (2 * beta_R * gamma_c)
        message: Силы $T$ и $V$ перпендикулярны, и складывать их нужно геометрически. || $T$ and $V$ are at right angles, so they add as vectors.
      - id: no-local-load
        when: V > 0
        formula: T / (2 * beta_R * gamma_c)
        message: Не учтено местное давление. || The local load is left out.
      - id: local-load-only
        since: 2
        formula: V / (2 * beta_R * gamma_c)
        when: V > 0
        message: Не учтено сдвигающее усилие. || The shear flow is left out.
