# The final check of a column that was sized by successive guesses. R is the stress allowed without buckling.
params: {F: kN, A: cm^2, phi: 1, R: MPa}
skill: stability-design
steps:
  - quantity: sigma
    label: Рабочее напряжение || Working stress
    unit: MPa
    formula: F / A
    mistakes:
      - id: phi-twice
        formula: F / (phi * A)
        message: Здесь нужно напряжение без $\varphi$. Коэффициент войдёт в допускаемое напряжение. || The stress is asked without $\varphi$. The factor goes into the allowed stress.
  - quantity: sigma_st
    label: Напряжение, допускаемое по устойчивости || Stress allowed for stability
    symbol: '[\sigma]_у || [\sigma]_{st}'
    unit: MPa
    formula: phi * R
    mistakes:
      - id: phi-left-out
        formula: R
        message: Это предел по прочности. По устойчивости он снижается коэффициентом $\varphi$. || That is the limit for strength. For stability it is lowered by $\varphi$.
  - quantity: delta
    label: Перенапряжение (недонапряжение — со знаком минус) || Overstress (negative for understress)
    unit: "%"
    formula: (sigma - sigma_st) / sigma_st
    mistakes:
      - id: share-of-working-stress
        since: 2
        formula: (sigma - sigma_st) / sigma
        message: Разность делят на допускаемое напряжение. || The difference is divided by the allowable stress.
  - check: ok
    label: Устойчивость обеспечена (перенапряжение до 5 %) || The column is stable (5 % overstress is allowed)
    formula: delta <= 5%
    margin: 10%
    required: true
