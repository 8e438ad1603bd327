given:
  steel:
    label: Сталь || Steel
    table: shaft_steels
    # Carbon and chromium steels whose strength lies in one range of the mean-stress table.
    where: >-
      it.k_bending != 0.31 and between(it.sigma_y, 250 MPa, 950 MPa) and it.sigma_u != 1000 MPa
      and not between(it.sigma_u, 520 MPa, 550 MPa) and not between(it.sigma_u, 700 MPa, 750 MPa)
  notch:
    label: Концентратор напряжений || Stress raiser
    options: {fillet: галтель || shoulder fillet, groove: кольцевая выточка || ring groove, keyway: шпоночный паз || keyway}
  step_ratio: {label: Отношение диаметров || Ratio of the diameters, symbol: D/d, when: notch != 'keyway', one_of: [1.1, 1.2, 1.3, 1.5]}
  radius_ratio: {label: Относительный радиус || Relative radius, symbol: r/d, when: notch != 'keyway', one_of: [0.03, 0.04, 0.05, 0.06, 0.08, 0.1]}
  K_sigma_key:
    label: Коэффициент концентрации при изгибе || Concentration factor in bending
    symbol: K_\sigma
    when: notch == 'keyway'
    default: round_to(interpolate(fatigue_keyway, steel.sigma_u, 'K_sigma_end_mill_recalled'), 0.01)
  K_tau_key:
    label: Коэффициент концентрации при кручении || Concentration factor in torsion
    symbol: K_\tau
    when: notch == 'keyway'
    default: round_to(interpolate(fatigue_keyway, steel.sigma_u, 'K_tau_recalled'), 0.01)
  finish:
    label: Обработка поверхности || Surface finish
    options: {ground: шлифование || ground, turned: чистовое точение || turned, rough: обдирка || rough-turned}
  d_0: {label: Исходный диаметр || Initial diameter, unit: mm, rows: normal_sizes, value: it.size, where: "between(it.size, 32 mm, 71 mm)"}

  R_bending: {hidden: true, one_of: [-1, -1, -0.75, -0.5, -0.25, 0, 0.25]}
  R_torsion: {hidden: true, one_of: [-1, -0.5, 0, 0, 0.25, 0.5]}
  capacity: {hidden: true, unit: N*m, formula: 0.1 * d_0^3 * steel.sigma_r}
  M_max:
    label: Наибольший изгибающий момент цикла || Greatest bending moment of the cycle
    unit: N*m
    from: 0.3 * capacity / (1 - R_bending)
    to: 0.6 * capacity / (1 - R_bending)
    step: 20
  M_min: {label: Наименьший изгибающий момент цикла || Least bending moment of the cycle, unit: N*m, signed: true, formula: R_bending * M_max}
  T_max:
    label: Наибольший крутящий момент цикла || Greatest torque of the cycle
    unit: N*m
    from: 0.25 * capacity / (1 - R_torsion)
    to: 0.6 * capacity / (1 - R_torsion)
    step: 20
  T_min: {label: Наименьший крутящий момент цикла || Least torque of the cycle, unit: N*m, signed: true, formula: R_torsion * T_max}
  n_0: {label: Требуемый запас выносливости || Required fatigue safety factor, from: 1.5, to: 2.5, step: 0.1}

require:
  - rule: M_min >= -M_max and M_min < M_max and T_min >= -T_max and T_min < T_max
    message: Наименьший момент цикла меньше наибольшего и не превосходит его по модулю. || A cycle's least moment is below its greatest, and no larger in magnitude.

well_posed:
  - between(n[1] / n_0, 0.5, 0.95)
  # Fatigue governs: the shaft is well clear of yield.
  - sqrt(sigma_max[1]^2 + 4 * tau_max[1]^2) * n[1] < steel.sigma_y
