params: {M: kN*m, M_u: kN*m}
skill: girder-strength
steps:
  - quantity: u_sigma
    label: Коэффициент использования по моменту || Utilisation in bending
    symbol: u_M
    unit: 1
    formula: M / M_u
    key: false
    mistakes:
      - id: inverted
        formula: M_u / M
        message: Это запас прочности; коэффициент использования — обратная величина. || That is the safety margin; the utilisation is its inverse.
  - check: ok_sigma
    label: Прочность при изгибе обеспечена || The bending strength is enough
    formula: u_sigma <= with_overstress(1)
    required: true
