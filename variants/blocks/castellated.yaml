given:
  l: {like: steel/l}
  q: {like: steel/q}
  gamma_f: {like: steel/gamma_f, default: 1.3}
  R_y: {like: steel/Ry}
  R_s: {like: steel/Rs}
  R_u: {like: steel/Ru}
  gamma_u: {label: Коэффициент надёжности при расчёте по временному сопротивлению || Factor for a check by the tensile strength, default: 1.3}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  alpha_I: {label: Коэффициент снижения момента инерции || Reduction of the inertia for deflection, default: 0.95}
