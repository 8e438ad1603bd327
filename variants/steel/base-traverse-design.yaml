numbered: 70
given:
  N: {like: steel/N}
  profile: {like: steel/channel, where: "between(N / (2 * it.A), 130 MPa, 400 MPa)"}
  psi: {like: column/psi, default: 1.5}
  n_welds: {like: column/n_welds}
  gamma_c: {like: steel/gamma_c}
  concrete: {like: column/concrete}
