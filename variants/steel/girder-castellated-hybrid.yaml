like: castellated
numbered: 70
given:
  n_0: {like: steel/n_0}
require:
  - {rule: R_y <= 300 MPa, message: Сталь нижней части не прочнее С345. || The bottom half's steel is no stronger than C345.}
