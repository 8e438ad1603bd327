like: bolted-girder
given:
  # Thin webs, so that either verdict comes up.
  t: {one_of: [6, 7, 8, 9, 10]}
  bolt_class: {default: "8.8"}
  accuracy: {default: A}
  a: {label: Шаг болтов || Pitch of the bolts, unit: mm, from: 70, to: 100, step: 10, default: 80}
  l: {like: steel/l}
  q: {like: steel/q}
  cross_beam: {like: steel/cross_beam, where: "between(it.h, 240 mm, 400 mm)", default: "row(i_beams, 33)"}
