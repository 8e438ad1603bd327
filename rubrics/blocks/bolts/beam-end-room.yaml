# How many bolts at the pitch `a` fit between a rolled beam's flanges, with half a pitch to spare at each.
params: {beam: any, a: mm}
steps:
  - {let: room, formula: "floor((beam.h - 2 * beam.t) / a)", export: true}
