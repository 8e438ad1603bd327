# Follows beam-sizing where the members also carry axial forces.
params: {sigma_max: MPa, N_largest: kN, sigma_adm: MPa, beam: any}
skill: bending-with-axial
steps:
  - quantity: sigma_with_N
    symbol: \sigma_{M+N}
    label: Напряжение от наибольших $|M|$ и $|N|$ вместе || Stress from the largest $|M|$ and the largest $|N|$ together
    note: Они могут действовать в разных сечениях; такая оценка идёт в запас. || They may act in different sections; the estimate is on the safe side.
    unit: MPa
    formula: sigma_max + N_largest / beam.A
  - check: strong_with_N
    label: С учётом продольной силы напряжение не больше допускаемого || With the axial force the stress is still allowable
    margin: 0%
    formula: sigma_with_N <= with_overstress(sigma_adm)
