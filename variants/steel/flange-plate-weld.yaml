numbered: 70
given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  angle: {like: steel/flange_angle}
  Q: {like: steel/Q}
  grade:
    like: steel/grade
    options: {C255: С255 || C255, C345: С345 || C345}
    one_of: [C255, C345]
    numbered: if(multiple_of(number, 2), 'C345', 'C255')
  gamma_c: {like: steel/gamma_c}
