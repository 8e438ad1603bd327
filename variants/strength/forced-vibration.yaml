given:
  scheme:
    label: Схема || Scheme
    options:
      cantilever: консоль || a cantilever
      simple: балка на двух опорах || a simply supported beam
      overhang: балка на двух опорах с консолью || a beam on two supports with an overhang
  l: {like: dynamics/l}
  a: {like: dynamics/a, label: "Расстояние до двигателя, показанное на рисунке || Distance to the motor, as the figure shows it"}
  rolled: {like: bending/beam, where: "between(it.h, 140 mm, 270 mm)"}
  Q: {label: Вес двигателя вместе с ротором || Weight of the motor with its rotor, unit: kN, from: 10, to: 30, step: 1}
  # The speed and the unbalance are drawn around the beam's own frequency, so that every zone comes up with a vibration that counts.
  sag: {hidden: true, unit: mm, formula: "Q * match(scheme, 'cantilever', l^3, 'overhang', a^2 * (l + a), a^2 * (l - a)^2 / l) / (6 * 200 GPa * rolled.Ix)"}
  tuning: {hidden: true, one_of: [0.5, 0.55, 0.6, 0.65, 0.75, 0.78, 1.24, 1.4, 1.5, 1.7]}
  swing: {hidden: true, from: 0.2, to: 0.6, step: 0.05}
  n: {label: "Частота вращения ротора, об/мин || Speed of the rotor, rpm", formula: "round_to(tuning * 30 s / pi * sqrt(9.81 [m/s^2] / sag), 10)"}
  m_0: {label: Неуравновешенная масса || Unbalanced mass, unit: kg, from: 80, to: 200, step: 10}
  e: {label: Её эксцентриситет || Its eccentricity, unit: mm, formula: "round_up(swing * sag * Q / (m_0 * 9.81 [m/s^2]) * abs(1 / tuning^2 - 1), 1 mm)"}
  g: {label: Ускорение свободного падения || Acceleration of gravity, unit: m/s^2, default: 9.81}
  E: {like: bending/E}
  sigma_adm: {like: bending/sigma_adm, one_of: [90, 100, 110, 120]}
require:
  - rule: scheme != 'simple' or a < l
    message: Двигатель стоит между опорами. || The motor stands between the supports.
well_posed:
  - between(r, 0.45, 0.8) or between(r, 1.2, 1.8)
  - between(k_d, 1.15, 1.8) and between(sigma_max / sigma_adm, 0.7, 1.35) and e <= 40 mm
