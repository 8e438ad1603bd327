given:
  span: {unit: m, from: 10, to: 14, step: 0.5, hidden: true}
  Q: {like: steel/Q, label: Поперечная сила на опоре || Shear at the support, from: 1000, to: 1600}
  M: {like: steel/M, label: Момент в середине пролёта || Moment at midspan, formula: "round_to(Q * span / 4, 5 [kN*m])"}
  R_y: {like: steel/Ry, from: 230, to: 270}
  R_s: {like: steel/Rs}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c, default: 1.1}
  gamma_c_shear: {label: Коэффициент условий работы стенки при срезе || Service factor for the web in shear, symbol: "\\gamma_{c,s}", default: 1}
  W_req: {label: Требуемый момент сопротивления || Required section modulus, unit: cm^3, formula: "round_up(M / (R_y * gamma_c), 50 [cm^3])"}
  h_min: {label: Наименьшая высота по жёсткости || Least depth for stiffness, symbol: "h_{\\min}", unit: cm, formula: "round_up(R_y * span / 3000 MPa, 1 cm)"}
