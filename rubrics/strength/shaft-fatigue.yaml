title: Расчёт вала на выносливость || A shaft in fatigue
topic: fatigue
sources: [handbook/6]
skill: fatigue-safety
steps:
  - section: Циклы и материал || The cycles and the material
  - {quantity: R_sigma, label: Коэффициент асимметрии цикла при изгибе || Stress ratio in bending, skill: stress-cycles, unit: 1, formula: M_min / M_max}
  - {quantity: R_tau, label: Коэффициент асимметрии цикла при кручении || Stress ratio in torsion, skill: stress-cycles, unit: 1, formula: T_min / T_max}
  - quantity: sigma_r
    label: Предел выносливости при изгибе || Endurance limit in bending
    symbol: \sigma_{-1}
    unit: MPa
    formula: steel.sigma_r
    mistakes:
      - {id: axial-endurance, formula: steel.sigma_r_axial, message: Это предел выносливости при растяжении-сжатии. || That is the endurance limit in tension and compression.}
  - quantity: tau_r
    label: Предел выносливости при кручении || Endurance limit in torsion
    symbol: '\tau_{-1}'
    unit: MPa
    formula: steel.tau_r
    mistakes:
      - id: bending-endurance
        since: 2
        formula: steel.sigma_r
        message: Это предел выносливости при изгибе. || That is the endurance limit in bending.
  - {let: strength_range, formula: "first(p for p in shaft_psi if between(steel.sigma_u, p.sigma_u_min, p.sigma_u_max))"}
  - {quantity: psi_sigma, label: Чувствительность к асимметрии при изгибе || Mean-stress factor in bending, unit: 1, key: false, formula: strength_range.psi_sigma}
  - {quantity: psi_tau, label: Чувствительность к асимметрии при кручении || Mean-stress factor in torsion, unit: 1, key: false, formula: strength_range.psi_tau}

  - section: Концентрация напряжений и поверхность || Stress concentration and the surface
  - let: by_yield(k250, k500, k750, k1000)
    formula: >-
      if(steel.sigma_y <= 500 MPa, k250 + (k500 - k250) * (steel.sigma_y - 250 MPa) / 250 MPa,
      steel.sigma_y <= 750 MPa, k500 + (k750 - k500) * (steel.sigma_y - 500 MPa) / 250 MPa,
      k750 + (k1000 - k750) * (steel.sigma_y - 750 MPa) / 250 MPa)
  - when: notch != 'keyway'
    steps:
      - let: raiser
        formula: first(p for p in if(notch == 'fillet', fatigue_fillet, fatigue_groove) if p.D_over_d == step_ratio and p.r_over_d == radius_ratio)
      - quantity: K_sigma
        label: Эффективный коэффициент концентрации при изгибе || Effective concentration factor in bending
        unit: 1
        formula: by_yield(raiser.K_sigma_y250, raiser.K_sigma_y500, raiser.K_sigma_y750, raiser.K_sigma_y1000)
        mistakes:
          - {id: theoretical-factor, formula: raiser.Kt_bending, message: "Это теоретический коэффициент, а нужен эффективный. || That is the theoretical factor, but the effective one is needed."}
          - id: entered-by-tensile-strength
            since: 2
            formula: if(steel.sigma_u <= 750 MPa, raiser.K_sigma_y500 + (raiser.K_sigma_y750 - raiser.K_sigma_y500) * (steel.sigma_u - 500 MPa) / 250 MPa, raiser.K_sigma_y750 + (raiser.K_sigma_y1000 - raiser.K_sigma_y750) * min((steel.sigma_u - 750 MPa) / 250 MPa, 1))
            message: В эту таблицу входят по пределу текучести, а не по пределу прочности. || This table is entered by the yield strength, not by the tensile strength.
          - id: no-interpolation
            since: 2
            formula: if(steel.sigma_y <= 375 MPa, raiser.K_sigma_y250, steel.sigma_y <= 625 MPa, raiser.K_sigma_y500, steel.sigma_y <= 875 MPa, raiser.K_sigma_y750, raiser.K_sigma_y1000)
            message: Между столбцами таблицы нужно интерполировать. || Interpolate between the table's columns.
          - id: torsion-factor
            since: 2
            formula: by_yield(raiser.K_tau_y250, raiser.K_tau_y500, raiser.K_tau_y750, raiser.K_tau_y1000)
            message: Это коэффициент для кручения. || That is the factor for torsion.
      - quantity: K_tau
        label: Эффективный коэффициент концентрации при кручении || Effective concentration factor in torsion
        unit: 1
        formula: by_yield(raiser.K_tau_y250, raiser.K_tau_y500, raiser.K_tau_y750, raiser.K_tau_y1000)
        mistakes:
          - id: theoretical-factor
            since: 2
            formula: raiser.Kt_torsion
            message: Это теоретический коэффициент, а нужен эффективный. || That is the theoretical factor; the effective one is needed.
  - quantity: beta
    label: Коэффициент качества поверхности || Surface factor
    unit: 1
    formula: interpolate(fatigue_surface, steel.sigma_u, match(finish, 'ground', 'beta_ground', 'turned', 'beta_turned', 'beta_rough_turned'))
  - {let: alloyed, formula: steel.k_bending < 0.33}

  - section: Запас выносливости || The safety factor
  - repeat: k
    max: 4
    title: Приближение <k> || Pass <k>
    may_stop: ok
    steps:
      - when: k == 1
        steps:
          - {let: d, formula: d_0}
      - when: k > 1
        steps:
          - quantity: d_req
            label: Требуемый диаметр || Required diameter
            symbol: d_{тр} || d_{req}
            unit: mm
            formula: d[k - 1] * cbrt(n_0 / n[k - 1])
            mistakes:
              - id: no-cube-root
                formula: d[k - 1] * n_0 / n[k - 1]
                message: Напряжения обратно пропорциональны кубу диаметра. || The stresses fall with the cube of the diameter.
          - use: normal-size
      - {quantity: W, label: Момент сопротивления изгибу || Section modulus in bending, skill: stress-cycles, unit: cm^3, key: false, formula: pi * d^3 / 32}
      - quantity: W_p
        label: Полярный момент сопротивления || Polar modulus
        skill: stress-cycles
        unit: cm^3
        key: false
        formula: pi * d^3 / 16
      - use: fatigue-safety
        of: изгиб || bending
        with:
          high: M_max
          low: M_min
          limit: sigma_r
          K: if(notch == 'keyway', K_sigma_key, K_sigma)
          psi: psi_sigma
          size_column: if(alloyed, 'eps_bending_alloy', 'eps_bending_carbon')
        names: {peak: sigma_max, trough: sigma_min, amplitude: sigma_a, mean: sigma_m, size: epsilon_sigma, safety: n_sigma}
        change:
          peak: {symbol: '\sigma_{\max}'}
          trough: {symbol: '\sigma_{\min}'}
          amplitude: {symbol: \sigma_a}
          mean: {symbol: \sigma_m}
          size: {symbol: \varepsilon_\sigma}
          safety: {symbol: n_\sigma}
      - use: fatigue-safety
        of: кручение || torsion
        with: {high: T_max, low: T_min, W: W_p, limit: tau_r, K: "if(notch == 'keyway', K_tau_key, K_tau)", psi: psi_tau, size_column: "'eps_torsion'"}
        names: {peak: tau_max, trough: tau_min, amplitude: tau_a, mean: tau_m, size: epsilon_tau, safety: n_tau}
        change:
          peak: {symbol: '\tau_{\max}'}
          trough: {symbol: '\tau_{\min}'}
          amplitude: {symbol: \tau_a}
          mean: {symbol: \tau_m}
          size: {symbol: \varepsilon_\tau}
          safety: {symbol: n_\tau}
      - quantity: n
        label: Общий коэффициент запаса || Combined safety factor
        unit: 1
        formula: n_sigma * n_tau / sqrt(n_sigma^2 + n_tau^2)
        mistakes:
          - id: lesser-factor
            formula: min(n_sigma, n_tau)
            message: Изгиб и кручение действуют вместе, поэтому общий запас меньше каждого из частных. || Bending and torsion act together, so the combined factor is below each of the two.
          - id: factors-averaged
            since: 2
            formula: (n_sigma + n_tau) / 2
            message: Общий запас меньше каждого из частных. || The combined factor is below each of the partial ones.
          - id: factors-as-vectors
            since: 2
            formula: sqrt(n_sigma^2 + n_tau^2)
            message: Общий запас меньше каждого из частных. || The combined factor is below each of the partial ones.
          - id: squares-left-out
            since: 2
            formula: n_sigma * n_tau / (n_sigma + n_tau)
            message: В знаменателе стоит корень из суммы квадратов. || The denominator is the root of the sum of the squares.
      - {check: ok, label: Выносливость обеспечена || The shaft is safe in fatigue, formula: n >= n_0}
