like: girder-welds
numbered: 70
given:
  F: {like: steel/F, from: 50, to: 150, step: 10, numbered: 10}
  cross_beam: {like: steel/cross_beam, default: "row(i_beams, 20)"}
