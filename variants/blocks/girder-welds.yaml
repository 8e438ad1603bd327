given:
  t: {like: steel/t, label: Толщина стенки || Web thickness}
  Q: {like: steel/Q}
  grade: {like: steel/grade, one_of: [C345, C375], numbered: "if(multiple_of(number, 2), 'C375', 'C345')"}
  gamma_c: {like: steel/gamma_c}
