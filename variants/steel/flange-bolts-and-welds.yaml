numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  angle: {like: steel/flange_angle}
  Q: {like: steel/Q}
  F: {like: steel/F, from: 120, to: 180, step: 10, numbered: "if(multiple_of(number, 2), 120 kN, 180 kN)"}
  cross_beam: {like: steel/cross_beam, where: "between(it.h, 200 mm, 330 mm)", default: "row(i_beams, 24)"}
  grade: {like: steel/grade, one_of: [C345, C375], numbered: "if(multiple_of(number, 2), 'C345', 'C375')"}
  d_bolt: {like: bolts/d, one_of: [20, 22, 24], default: 24}
  R_bun: {like: bolts/R_bun, default: 1350}
  surface: {like: bolts/surface, default: flame-cleaned}
  mu_fr: {like: bolts/mu}
  gamma_h: {like: bolts/gamma_h}
  gamma_b: {like: bolts/gamma_b}
  gamma_c: {like: steel/gamma_c}
