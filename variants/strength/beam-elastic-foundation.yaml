given:
  left_end:
    label: Левый конец || Left end
    options: {free: свободен || free, pinned: шарнирно опёрт || pinned, fixed: защемлён || fixed}
    one_of: [free, free, pinned, fixed]
  right_end:
    label: Правый конец || Right end
    options: {free: свободен || free, pinned: шарнирно опёрт || pinned}
    one_of: [free, free, "if(left_end == 'free', 'pinned', 'free')"]
  a: {label: Длина каждого из четырёх участков || Length of each of the four segments, unit: m, one_of: [1, 1.25, 1.5, 2, 2.5]}
  b: {label: Ширина подошвы || Width of the base, unit: m, from: 0.6, to: 1.2, step: 0.1}
  h: {label: Высота сечения || Depth of the section, unit: m, from: 0.3, to: 0.8, step: 0.05}
  E: {label: Модуль упругости бетона || Young's modulus of the concrete, unit: MPa, one_of: [21000, 24000, 27000, 30000]}
  # The soil is chosen so that every argument of Krylov's functions falls on a row of their table.
  reduced: {hidden: true, one_of: [0.4, 0.5, 0.6, 0.8]}
  exact: {hidden: true, unit: kN/m^3, formula: E * h^3 / 3 * (reduced / a)^4}
  k_0: {label: Коэффициент постели || Modulus of subgrade reaction, unit: kN/m^3, formula: "round_to(exact, 10 [kN/m^3])"}
  F: {label: Сосредоточенная сила || Point force, unit: kN, from: 150, to: 500, step: 25}
  i_F: {label: "Сечение, где приложена сила || The section where the force acts", from: 1, to: 3, step: 1}
  M: {label: Момент пары || Couple, unit: kN*m, from: 40, to: 160, step: 10}
  M_dir:
    label: Направление пары || Direction of the couple
    options: {cw: по часовой стрелке || clockwise, ccw: против часовой стрелки || anticlockwise}
  i_M: {label: "Сечение, где приложена пара || The section where the couple acts", from: 1, to: 3, step: 1}
  q: {label: Распределённая нагрузка || Distributed load, unit: kN/m, from: 30, to: 100, step: 10}
  i_q1: {label: "Сечение, где нагрузка начинается || The section where the load starts", symbol: "i_{q1}", signed: true, from: 0, to: 3, step: 1}
  i_q2: {label: "Сечение, где нагрузка кончается || The section where the load ends", symbol: "i_{q2}", from: i_q1 + 1, to: 4, step: 1}
  p_adm: {label: Допускаемое давление на грунт || Allowable soil pressure, symbol: "[p]", unit: kPa, one_of: [100, 150, 200, 250]}
require:
  - rule: all(any(nth(p, i_F, i_M, i_q1 + 1, i_q2) == i for i in 1..4) for p in 1..4) and max(i_F, i_M) < 4 and i_q1 < i_q2
    message: Сила и пара стоят в сечениях 1–3, а нагрузка идёт слева направо между сечениями 0–4. || The force and the couple stand at sections 1 to 3, and the load runs from left to right between sections 0 to 4.
well_posed:
  - between(k_0, 10000 [kN/m^3], 100000 [kN/m^3]) and i_F != i_M
  # Soil does not pull.
  - min(v_0, v[all]) >= 0 and (left_end == 'free' or theta_0 >= 0) and (left_end != 'fixed' or M_0 < 0) and (right_end == 'free' or theta[4] < 0)
