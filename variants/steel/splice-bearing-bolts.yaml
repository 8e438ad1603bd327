like: girder-splice
given:
  n: {like: steel/n}
  d_bolt: {like: bolts/d, one_of: [18, 20, 22, 24], default: 18}
  bolt_class: {like: bolts/class, default: "5.6"}
  accuracy: {like: bolts/accuracy, default: A}
  R_bs: {like: bolts/R_bs}
  gamma_b: {like: bolts/gamma_b_accuracy}
well_posed:
  - n_f <= 40
  - a_w >= 2.5 * d_bolt
