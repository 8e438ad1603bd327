like: beam-joint
given:
  R_y: {like: steel/Ry}
  R_bun: {like: bolts/R_bun, default: 1100}
  surface: {like: bolts/surface, default: wire-brushed}
  mu_fr: {like: bolts/mu}
  gamma_h: {like: bolts/gamma_h}
