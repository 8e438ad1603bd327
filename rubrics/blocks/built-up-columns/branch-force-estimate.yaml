# Before the section is known, its centroid is taken midway between the branches.
params: {N: kN, M: kN*m, b_low: m}
skill: stepped-columns
steps:
  - quantity: N_trial
    symbol: N_0
    label: Предварительное усилие в ветви || First estimate of the branch's force
    unit: kN
    formula: N / 2 + M / b_low
    hint: Сила делится между ветвями поровну, а момент раскладывается на пару сил. || The branches share the force equally and take the moment as a couple.
    mistakes:
      - id: whole-force
        formula: N + M / b_low
        message: На одну ветвь приходится только половина продольной силы. || One branch takes only half of the axial force.
      - id: half-the-arm
        formula: N / 2 + 2 * M / b_low
        message: Плечо пары — вся ширина колонны. || The couple's arm is the column's whole width.
