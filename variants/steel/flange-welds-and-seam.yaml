like: girder-welds
numbered: 70
given:
  F: {like: steel/F, from: 100, to: 200, step: 10, numbered: 150}
  cross_beam: {like: steel/cross_beam, default: "row(i_beams, 24)"}
