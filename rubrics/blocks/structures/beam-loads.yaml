# The loads of variants/blocks/beam.yaml with their signs, and what makes a drawn scheme worth solving.
params: {scheme: any, n: 1, z: any, z_A: m, z_B: m, z_H: m, F: kN, F_dir: any, z_F: m, M: kN*m, M_dir: any, z_M: m, q: kN/m, q_dir: any, z_q1: m, z_q2: m}
steps:
  - {let: F_down, formula: "if(F_dir == 'down', F, -F)", export: true}
  - {let: M_cw, formula: "if(M_dir == 'cw', M, -M)", export: true}
  - {let: q_down, formula: "if(q_dir == 'down', q, -q)", export: true}
  - let: is_support(x)
    formula: x == z_A or (scheme != 'cantilever' and x == z_B)
    export: true
  - let: is_hinge(x)
    formula: scheme == 'hinged' and x == z_H
    export: true
  - let: is_characteristic(x)
    formula: is_support(x) or is_hinge(x) or x == z_F or x == z_M or x == z_q1 or x == z_q2
  - let: is_lively
    export: true
    formula: >-
      all(is_characteristic(z(i)) for i in 0..4 if i <= n) and not is_support(z_F) and z_F != z_M
      and (z_M != z_A or scheme == 'simple' or scheme == 'overhang')
