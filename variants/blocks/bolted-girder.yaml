# Section G4 on ordinary bolts.
numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  angle: {like: steel/flange_angle}
  R_y: {like: steel/Ry}
  R_un: {like: steel/Run}
  d_bolt: {like: bolts/d}
  bolt_class: {like: bolts/class}
  accuracy: {like: bolts/accuracy}
  R_bs: {like: bolts/R_bs}
  R_bp: {like: bolts/R_bp}
  gamma_b: {like: bolts/gamma_b_accuracy}
  gamma_c: {like: steel/gamma_c}
plausible:
  - {label: Высота балки || Depth of the girder, formula: 144 * t, unit: m, from: 0.5, to: 2.2}
