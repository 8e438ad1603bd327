title: Сопряжение балок на обычных болтах || Beam-to-girder joint on ordinary bolts
topic: girder-joints
sources: [prasol-2019/4.43]
skill: bolts
steps:
  # The table of grades has no C285 shapes with thicker flanges.
  - let: suits(p)
    formula: p.t <= 20 mm
  - section: Подбор балки || Sizing the beam
  - use: secondary-span
  - use: rolled-beam-of-grade
    with: {l: l_b, catalogue: i_beams}

  - section: Число болтов || The number of bolts
  - use: bolt-bearing-strength
  - use: bolt-bearing
    with: {n_s: 1, t_sum: "min(beam.s, t)", t_other: "max(beam.s, t)"}
  - use: beam-end-room
  - use: bolt-count
    with: {N: Q}

  - section: Момент, воспринимаемый болтами || The moment that the bolts can hold
    skill: splices
  - {let: rho_max, symbol: '\rho_{\max}', unit: cm, formula: (n_b - 1) * a}
  - use: bolt-row
    with: {n: n_b}
  - quantity: M_b
    label: Предельный момент без поперечной силы || Limit moment with no shear
    unit: kN*m
    formula: N_b * gamma_c * sum_rho2 / rho_max
    hint: Приравняйте усилие от момента в крайнем болте его несущей способности. || Set the outermost bolt's force from the moment equal to its resistance.
    mistakes:
      - id: half-distance
        formula: 2 * N_b * gamma_c * sum_rho2 / rho_max
        message: Нужно расстояние между крайними болтами, а не от крайнего болта до оси. || Take the distance between the outermost bolts, not from one of them to the axis.
      - id: outer-pair-only
        since: 2
        formula: N_b * gamma_c * rho_max
        message: Момент воспринимают все пары болтов, а не только крайняя. || Every pair of bolts resists the moment, not only the outermost.
      - id: all-bolts-fully-loaded
        since: 2
        formula: N_b * gamma_c * a * floor(n_b / 2) * ceil(n_b / 2)
        message: До предела нагружены только крайние болты. || Only the outermost bolts reach their limit.
  - {use: beam-end-drawing, since: 2, key: false}
