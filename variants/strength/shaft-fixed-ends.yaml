given:
  n: {label: Число участков || Number of segments, one_of: [2, 3, 3, 3]}
  shape:
    label: Сечение участка <j> || Section of segment <j>
    count: 3
    when: j <= n
    options: {circle: круг || circle, ring: кольцо || ring}
    one_of: [circle, circle, ring]
  l: {label: Длина участка <j> || Length of segment <j>, unit: m, count: 3, when: j <= n, from: 0.4, to: 1.2, step: 0.1}
  d: {label: Наружный диаметр участка <j> || Outer diameter of segment <j>, unit: mm, count: 3, when: j <= n, from: 50, to: 80, step: 5}
  d_in:
    label: Внутренний диаметр участка <j> || Bore of segment <j>
    symbol: d_{0<j>}
    unit: mm
    count: 3
    when: j <= n and shape[j] == 'ring'
    from: 0.55 * d[j]
    to: 0.8 * d[j]
    step: 5
  m: {label: Момент на правом конце участка <j> || Couple at the right end of segment <j>, unit: kN*m, count: 2, when: j < n, signed: true, one_of: [-6, -5, -4, -3, -2.5, -2, 2, 2.5, 3, 4, 5, 6]}
  G: {like: torsion/G}
  tau_adm: {like: torsion/tau_adm, one_of: [50, 60, 70, 80]}
require:
  - rule: n == 2 or n == 3
    message: Участков два или три. || There are two or three segments.
  - rule: all(d_in[j] < d[j] for j in 1..3 if j <= n and shape[j] == 'ring')
    message: Внутренний диаметр меньше наружного. || The bore is less than the outer diameter.
well_posed:
  - max(d[all]) > min(d[all])
  - all(abs(T[j]) > 0.2 * max(abs(m[i]) for i in 1..2 if i < n) for j in 1..3 if j <= n)
  - all(abs(phi[j]) > 0.25 * max(abs(twist[i]) for i in 1..3 if i <= n) for j in 1..2 if j < n)
  - between(tau_max / tau_adm, 0.5, 1.4)
