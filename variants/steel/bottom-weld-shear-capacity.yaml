like: unsymmetric-girder-weld
numbered: 70
given:
  gamma_c: {like: steel/gamma_c, default: 1.05}
