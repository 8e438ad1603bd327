like: bolted-girder
given:
  bolt_class: {default: "6.6"}
  accuracy: {default: B}
  l: {like: steel/l}
  q: {like: steel/q}
