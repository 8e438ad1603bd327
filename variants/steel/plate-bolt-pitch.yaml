like: bolted-girder
given:
  bolt_class: {default: "5.6"}
  accuracy: {default: A}
  Q: {like: steel/Q}
