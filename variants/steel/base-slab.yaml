numbered: 70
given:
  N: {like: steel/N}
  d: {like: column/d}
  concrete: {like: column/concrete}
  psi: {like: column/psi, default: 1.2}
  R_y: {label: Расчётное сопротивление стали плиты || Design strength of the plate's steel, unit: MPa, default: 200}
  gamma_c: {like: steel/gamma_c}
