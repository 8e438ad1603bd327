given:
  N: {label: Мощность на шкиве || Power taken in by the pulley, unit: kW, from: 6, to: 40, step: 1}
  N_1: {label: Мощность на шестерне 1 || Power given off by gear 1, unit: kW, from: 0.2 * N, to: 0.8 * N, step: 1}
  omega: {label: Угловая скорость || Angular velocity, unit: 1/s, from: 20, to: 80, step: 5}
  D: {label: Диаметр шкива || Diameter of the pulley, unit: m, from: 0.4, to: 0.9, step: 0.05}
  D_1: {label: Диаметр шестерни 1 || Diameter of gear 1, unit: m, from: 0.15, to: 0.35, step: 0.05}
  D_2: {label: Диаметр шестерни 2 || Diameter of gear 2, unit: m, from: 0.15, to: 0.35, step: 0.05}
  G: {label: Вес шкива || Weight of the pulley, unit: kN, from: 0.3, to: 1.2, step: 0.1, signed: true}
  l: {label: Расстояние между подшипниками || Span between the bearings, unit: m, from: 1.2, to: 2.4, step: 0.2}
  z: {label: От опоры A до шкива || From bearing A to the pulley, unit: m, from: 0.15 * l, to: 0.85 * l, step: 0.1}
  z_1: {label: От опоры A до шестерни 1 || From bearing A to gear 1, unit: m, from: 0.15 * l, to: 0.85 * l, step: 0.1}
  z_2: {label: От опоры A до шестерни 2 || From bearing A to gear 2, unit: m, from: 0.15 * l, to: 0.85 * l, step: 0.1}
  alpha: {label: Направление силы на шкиве || Direction of the force at the pulley, unit: deg, from: 0, to: 355, step: 5, signed: true}
  alpha_1: {label: Направление силы на шестерне 1 || Direction of the force at gear 1, unit: deg, from: 0, to: 350, step: 10, signed: true}
  alpha_2: {label: Направление силы на шестерне 2 || Direction of the force at gear 2, unit: deg, from: 0, to: 330, step: 30, signed: true}
  sigma_adm: {label: Допускаемое напряжение || Allowable stress, symbol: '[\sigma]', unit: MPa, one_of: [70, 80, 80, 90, 100]}
require:
  - rule: N_1 < N
    message: Шестерня 1 снимает только часть мощности шкива. || Gear 1 gives off only a part of the pulley's power.
  - rule: max(z, z_1, z_2) < l and z != z_1 and z != z_2 and z_1 != z_2
    message: Колёса стоят между подшипниками, в трёх разных местах. || The wheels sit between the bearings, at three different places.
  - rule: G >= 0
    message: Вес шкива не бывает отрицательным. || The pulley's weight cannot be negative.
well_posed:
  - min(abs(z - z_1), abs(z - z_2), abs(z_1 - z_2)) >= 0.18 * l
  - N_1 != N / 2 and D_1 != D_2
  # Rounding on the way must not change the size.
  - not any(between(s.size, 0.992 * d_req, 1.008 * d_req) for s in normal_sizes)
