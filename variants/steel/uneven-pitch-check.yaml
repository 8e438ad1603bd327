like: bolted-girder
given:
  # Thin webs and heavy loads, so that either verdict comes up.
  t: {one_of: [6, 7, 8]}
  bolt_class: {default: "6.6"}
  accuracy: {default: A}
  a_1: {label: Малый шаг || Short pitch, unit: mm, from: 60, to: 90, step: 10, default: 60}
  a_2: {label: Большой шаг || Long pitch, unit: mm, from: 100, to: 140, step: 10, default: 120}
  l: {like: steel/l}
  q: {like: steel/q, from: 40, to: 70}
well_posed:
  - a_2 <= 18 * angle.t
