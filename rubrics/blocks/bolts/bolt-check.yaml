params: {N_bolt: kN, N_b: kN, gamma_c: 1}
skill: bolts
steps:
  - quantity: N_bolt_lim
    label: Предельное усилие с учётом условий работы || Resistance with the service factor
    symbol: N_u
    unit: kN
    formula: N_b * gamma_c
    key: false
  - quantity: u_bolt
    label: Коэффициент использования болта || Utilisation of the bolt
    symbol: u_b
    unit: 1
    formula: N_bolt / N_bolt_lim
    mistakes:
      - id: inverted
        formula: N_bolt_lim / N_bolt
        message: Это запас прочности; коэффициент использования — обратная величина. || That is the safety margin; the utilisation is its inverse.
  - check: ok_bolt
    label: Прочность соединения обеспечена || The joint is strong enough
    formula: u_bolt <= with_overstress(1)
