like: beam-joint
given:
  grade:
    like: steel/grade
    options: {C255: С255 || C255, C285: С285 || C285}
    one_of: [C255, C285]
    numbered: if(multiple_of(number, 2), 'C285', 'C255')
  bolt_class: {like: bolts/class, default: "6.6"}
  accuracy: {like: bolts/accuracy, default: B}
  R_bs: {like: bolts/R_bs}
  gamma_b: {like: bolts/gamma_b_accuracy}
