given:
  l: {like: steel/l, from: 12, to: 16}
  q: {like: steel/q, from: 140, to: 230, step: 5}
  gamma_f: {like: steel/gamma_f}
  n_0: {like: steel/n_0}
  R_y: {like: steel/Ry, from: 230, to: 270}
  R_s: {like: steel/Rs}
  R_un: {like: steel/Run}
  gamma_m: {label: Коэффициент надёжности по материалу || Material factor, default: 1.025}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c, default: 1.1}
  gamma_c_joint: {label: Коэффициент условий работы швов и торца при смятии || Service factor for welds and end bearing, symbol: "\\gamma_{c,j}", default: 1}
  k_net: {label: Коэффициент ослабления отверстиями || Allowance for the holes, default: 0.95}
  n_holes: {label: Число отверстий в сечении верхнего пояса || Holes across the top flange, symbol: n_d, default: 2}
  d_hole: {label: Диаметр отверстий || Diameter of the holes, symbol: d, unit: mm, default: 20}
  F: {like: steel/F, from: 180, to: 300, step: 10}
  b_loc: {like: steel/b_loc, one_of: [125, 135, 140, 145]}
  gamma_loc: {like: steel/gamma_loc, default: 1.1}
  beta_cr: {label: Коэффициент в формуле степени защемления стенки || Factor in the web's restraint, symbol: \beta, default: 0.8}
  # The table's least value is safe for any section that a student may choose.
  c_cr: {label: Коэффициент критического напряжения || Critical stress factor, default: 30}
  beta_f: {like: steel/beta_f, default: 0.9}
  beta_z: {like: steel/beta_z, default: 1.05}
  R_wf: {like: steel/Rwf}
  k_f_min: {like: steel/k_f_min, default: 7}
