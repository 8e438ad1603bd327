like: beam
given:
  n: {one_of: [3]}
  z_K:
    label: Сечение $K$, где нужен прогиб || Section $K$, whose deflection is sought
    unit: m
    signed: true
    one_of: [0, "at[1]", "at[2]", "at[3]"]
  z_T:
    label: Сечение $T$, где нужен угол поворота || Section $T$, whose slope is sought
    unit: m
    signed: true
    one_of: [0, "at[1]", "at[2]", "at[3]"]
  beam: {like: bending/beam}
  E: {like: bending/E}
require:
  - rule: >-
      all(any(nth(p, z_K, z_T) == if(k == 0, 0 m, sum(l[i] for i in 1..k)) for k in 0..4 if k <= n) for p in 1..2)
      and (scheme != 'hinged' or z_T != z_H)
    message: Сечения $K$ и $T$ лежат на границах участков, и $T$ — не в шарнире. || Sections $K$ and $T$ lie at the boundaries of segments, and $T$ is not at the hinge.
well_posed:
  - z_K != z_T and not is_support(z_K)
  - has_clear_diagrams
  - between(M_largest / beam.Wx, 70 MPa, 165 MPa)
  - abs(v_K) > 1 mm and abs(theta_T) > 0.001
