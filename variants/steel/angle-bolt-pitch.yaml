like: bolted-girder
given:
  d_bolt: {default: 24}
  bolt_class: {default: "5.8"}
  accuracy: {default: B}
  l: {like: steel/l}
  q: {like: steel/q}
  cross_beam: {like: steel/cross_beam, where: "between(it.h, 240 mm, 400 mm)", default: "row(i_beams, 30)"}
