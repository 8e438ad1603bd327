# The manual rounds 5/48 to 1/10; both are accepted.
params: {M_n: kN*m, l: m, E: MPa, I_x: cm^4, n_0: 1}
skill: girder-stiffness
steps:
  - quantity: f_rel
    label: Относительный прогиб || Deflection over span
    symbol: f/l
    unit: 1
    formula: M_n * l / (10 * E * I_x)
    note: Можно ввести дробью, например 1/1000. || A fraction such as 1/1000 will do.
    hint: Прогиб считают от нормативной нагрузки. || Deflection is found under the service load.
    also:
      - 5 * M_n * l / (48 * E * I_x)
    mistakes:
      - id: point-load
        formula: M_n * l / (12 * E * I_x)
        message: Делитель 12 относится к силе в середине пролёта. || The divisor 12 belongs to a force at midspan.
      - id: deflection-not-relative
        since: 2
        formula: M_n * l^2 / (10 * E * I_x * 1 cm)
        message: Это сам прогиб; его нужно разделить на пролёт. || That is the deflection itself; it must be divided by the span.
      - id: deflection-not-relative
        since: 2
        formula: M_n * l^2 / (10 * E * I_x * 1 m)
        message: Это сам прогиб; его нужно разделить на пролёт. || That is the deflection itself; it must be divided by the span.
      - id: load-coefficient-for-moment
        since: 2
        formula: 5 * M_n * l / (384 * E * I_x)
        message: Коэффициент 5/384 стоит при нагрузке, а при моменте он другой. || The coefficient 5/384 goes with the load; with the moment it is another.
  - quantity: u_defl
    label: Коэффициент использования по прогибу || Utilisation in deflection
    symbol: u_f
    unit: 1
    formula: f_rel * n_0
    key: false
  - check: ok_defl
    label: Жёсткость обеспечена || The girder is stiff enough
    formula: u_defl <= 1
    required: true
