# A statically determinate beam of three or four segments under a force, a couple and a distributed load.
# Supports and loads stand at the segments' boundaries; every z runs from the left end.
given:
  scheme:
    label: Схема балки || Type of beam
    options:
      cantilever: консоль, защемлённая в $A$ || a cantilever fixed at $A$
      simple: балка на двух опорах || a simply supported beam
      overhang: балка на двух опорах с консолью || a beam on two supports with an overhang
      hinged: балка с заделкой $A$, шарниром $H$ и опорой $B$ || a beam with a fixed end $A$, a hinge $H$ and a support $B$
  n: {label: Число участков || Number of segments, one_of: [3, 4, 4]}
  l:
    label: Длина участка <j> || Length of segment <j>
    unit: m
    count: 4
    when: j <= n
    from: if(scheme == 'cantilever', 0.8 m, 1.2 m)
    to: if(scheme == 'cantilever', 1.6 m, 2.6 m)
    step: 0.2
  at: {hidden: true, unit: m, count: 4, formula: "sum(l[i] for i in 1..j if i <= n)"}
  z_A:
    label: Координата опоры $A$ || Position of support $A$
    unit: m
    signed: true
    one_of: [0, "match(scheme, 'cantilever', at[4], 'overhang', at[1], 0 m)"]
  z_B:
    label: Координата опоры $B$ || Position of support $B$
    unit: m
    when: scheme != 'cantilever'
    one_of: ["at[4]", "if(scheme == 'simple', at[4], at[n - 1])"]
  z_H: {label: Координата шарнира || Position of the hinge, unit: m, when: scheme == 'hinged', one_of: ["at[1]", "at[2]"]}
  F: {label: Сосредоточенная сила || Point force, unit: kN, from: 10, to: 40, step: 2}
  F_dir:
    label: Направление силы || Direction of the force
    options: {down: вниз || down, up: вверх || up}
    one_of: [down, down, down, up]
  z_F: {label: Координата силы || Position of the force, unit: m, signed: true, one_of: [0, "at[1]", "at[2]", "at[3]", "at[4]"]}
  M: {label: Момент пары || Couple, unit: kN*m, from: 8, to: 36, step: 2}
  M_dir:
    label: Направление пары || Direction of the couple
    options: {cw: по часовой стрелке || clockwise, ccw: против часовой стрелки || anticlockwise}
  z_M: {label: Координата пары || Position of the couple, unit: m, signed: true, one_of: [0, "at[1]", "at[2]", "at[3]", "at[4]"]}
  q: {label: Распределённая нагрузка || Distributed load, unit: kN/m, from: 6, to: 24, step: 2}
  q_dir:
    label: Направление нагрузки || Direction of the load
    options: {down: вниз || down, up: вверх || up}
    one_of: [down, down, down, down, up]
  unloaded: {hidden: true, from: 0, to: n - 1, step: 1}
  loaded: {hidden: true, one_of: [1, 2]}
  z_q1: {label: Начало нагрузки || Start of the load, symbol: "z_{q1}", unit: m, signed: true, formula: "if(unloaded == 0, 0 m, at[unloaded])"}
  z_q2: {label: Конец нагрузки || End of the load, symbol: "z_{q2}", unit: m, formula: "at[min(unloaded + loaded, n)]"}
require:
  - rule: n == 3 or n == 4
    message: Участков три или четыре. || There are three or four segments.
  - rule: >-
      all(any(nth(p, z_A, if(scheme == 'cantilever', z_A, z_B), if(scheme == 'hinged', z_H, z_A), z_F, z_M, z_q1, z_q2)
      == if(k == 0, 0 m, sum(l[i] for i in 1..k)) for k in 0..4 if k <= n) for p in 1..7) and z_q1 < z_q2
    message: Опоры, шарнир и нагрузки стоят на границах участков, и нагрузка кончается правее, чем начинается. || Supports, the hinge and loads stand at the boundaries of segments, and the load ends to the right of its start.
  - rule: >-
      match(scheme, 'cantilever', z_A == 0 or z_A == sum(l[all]), 'simple', z_A == 0 and z_B == sum(l[all]),
      'overhang', z_A < z_B and z_B - z_A < sum(l[all]), z_A == 0 and z_H < z_B and z_H != z_M)
    message: Опоры стоят так, как названо в схеме; шарнир — между заделкой слева и опорой, и пара приложена не в нём. || The supports stand as the type of beam says; a hinge lies between the fixed left end and the support, and the couple is not applied at it.
well_posed:
  - is_lively
  - scheme != 'overhang' or z_B - z_A > 0.45 * z(n)
  - abs(R_A) >= 2 kN and (scheme == 'cantilever' or abs(R_B) >= 2 kN)
