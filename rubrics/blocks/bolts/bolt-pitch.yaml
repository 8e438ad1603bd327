# Bolts along a joint that carries `flow`. Each pitch has `shares` resistances `N_b`: friction planes, or rows of bolts.
params:
  N_b: kN
  shares: {unit: 1, default: 1}
  flow: kN/cm
  T: kN/cm
  V: {unit: kN/cm, default: "0 [kN/cm]"}
  d_bolt: mm
  t_out: {unit: mm, default: 0 mm}
  gamma_c: 1
skill: girder-joints
steps:
  - quantity: a_bolt_max
    label: Наибольший шаг болтов по прочности || Greatest pitch for strength
    symbol: a_{расч} || a_{calc}
    unit: cm
    formula: if(shares == 1, N_b, N_b * shares) * gamma_c / flow
    hint: Болты одного шага воспринимают усилие, собранное со всей его длины. || The bolts of one pitch carry the force collected over its whole length.
    mistakes:
      - id: one-share
        when: shares > 1
        formula: N_b * gamma_c / flow
        message: Учтена только одна из плоскостей, по которым на каждом шаге передаётся сдвиг. || Only one of the planes that pass the shear in each pitch is counted.
      - id: doubled
        formula: 2 * N_b * shares * gamma_c / flow
        message: Число плоскостей или рядов болтов учтено дважды. || The number of planes or bolt rows is counted twice.
      - id: plain-sum
        when: V > 0
        formula: N_b * shares * gamma_c / (T + V)
        message: Силы $T$ и $V$ перпендикулярны, и складывать их нужно геометрически. || $T$ and $V$ are at right angles, so they add as vectors.
      - id: no-local-load
        when: V > 0
        formula: N_b * shares * gamma_c / T
        message: Не учтено местное давление. || The local load is left out.
  - use: bolt-pitch-limit
  - pick: a_bolt
    label: Принятый шаг болтов || Adopted pitch
    symbol: a
    unit: mm
    default: max(round_down(min(a_bolt_max, a_bolt_lim), 10 mm), 2.5 * d_bolt)
    admissible:
      # The least pitch cannot be made smaller, and a few drawn variants need it at 3 % over.
      - rule: a_bolt <= if(a_bolt == 2.5 * d_bolt, 1.03, 1.02) * with_overstress(a_bolt_max)
        since: 2
        was: {rule: a_bolt <= 1.03 * a_bolt_max}
        message: Шаг не больше найденного по прочности. || The pitch is at most the one found for strength.
      - rule: a_bolt <= a_bolt_lim
        message: Шаг не больше допускаемого конструктивными требованиями. || The pitch is within the detailing limit.
      - rule: a_bolt >= 2.5 * d_bolt
        message: Шаг не меньше 2,5 диаметра болта. || The pitch is at least 2.5 bolt diameters.
