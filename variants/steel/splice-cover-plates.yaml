numbered: 70
given:
  l: {like: steel/l}
  q: {like: steel/q}
  grade: {like: steel/grade, one_of: [C345, C375], default: C345}
  gamma_c: {like: steel/gamma_c}
