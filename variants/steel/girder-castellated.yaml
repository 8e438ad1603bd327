like: castellated
numbered: 70
given:
  n_0: {like: steel/n_0, default: 300}
