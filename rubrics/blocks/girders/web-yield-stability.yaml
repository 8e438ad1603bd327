# Buckling of a hybrid girder's web that yields next to the flanges: formula (78) of SNiP II-23-81*, with each steel's own strength.
params: {M: kN*m, tau: {unit: MPa, default: 0 MPa}, A_f: cm^2, h_w: mm, t_w: mm, R_yf: MPa, R_yw: MPa, R_s: MPa, E: MPa, gamma_c: 1}
skill: local-stability
steps:
  - quantity: alpha_w
    label: Доля момента, которую несёт текущая стенка до выпучивания || Share of the moment that a yielding web holds before it buckles
    symbol: \alpha
    unit: 1
    formula: 0.24 - 0.15 * (tau / R_s)^2 - 0.0085 * (clamp((h_w / t_w) * sqrt(R_yw / E), 2.2, 6) - 2.2)^2
  - quantity: u_yield
    label: Коэффициент использования по устойчивости текущей стенки || Utilisation in buckling of the yielding web
    symbol: u_{пл} || u_{pl}
    unit: 1
    formula: M / (gamma_c * h_w * (R_yf * A_f + alpha_w * R_yw * h_w * t_w))
    hint: Сложите момент поясов и момент, который стенка несёт, не выпучиваясь. || Add the flanges' moment to what the web holds without buckling.
    mistakes:
      - id: strong-web
        formula: M / (gamma_c * h_w * R_yf * (A_f + alpha_w * h_w * t_w))
        message: Доля стенки считается по сопротивлению её собственной стали. || The web's share takes the strength of its own steel.
