title: Усилия в стержнях фермы || Forces in the bars of a truss
topic: axial
ask: [free-body, reactions, diagrams, sizing]
schemes:
  # Parallel chords with falling diagonals.
  - points: {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0], F: [0, h], G: [a, h], H: [2 * a, h], I: [3 * a, h], J: [4 * a, h]}
    members: [[A, C], [C, D], [D, E], [E, B], [F, G], [G, H], [H, I], [I, J], [A, F], [C, G], [D, H], [E, I], [B, J], [F, C], [G, D], [D, I], [E, J]]
    supports: {A: pin, B: roller}
    sections: [2, 6, 15]
    truss: true
    loads:
      - {force: F / 2, at: F, direction: down}
      - {force: F, at: G, direction: down}
      - {force: F, at: H, direction: down}
      - {force: F, at: I, direction: down}
      - {force: F / 2, at: J, direction: down}
  # Parallel chords with sloping ends.
  - points: {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0], G: [a, h], H: [2 * a, h], I: [3 * a, h]}
    members: [[A, C], [C, D], [D, E], [E, B], [A, G], [G, H], [H, I], [I, B], [C, G], [D, H], [E, I], [G, D], [D, I]]
    supports: {A: pin, B: roller}
    sections: [2, 6, 12]
    truss: true
    loads:
      - {force: F, at: C, direction: down}
      - {force: F_2, at: D, direction: down}
  # A triangular web.
  - points: {A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [a, h], E: [3 * a, h]}
    members: [[A, C], [C, B], [D, E], [A, D], [D, C], [C, E], [E, B]]
    supports: {A: pin, B: roller}
    sections: [1, 3, 5]
    truss: true
    loads:
      - {force: F, at: C, direction: down}
      - {force: F_2, at: D, direction: right}
      - {force: F, at: E, direction: down}
  # A triangular web with an overhang.
  - points: {A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [6 * a, 0], E: [a, h], G: [3 * a, h], H: [5 * a, h]}
    members: [[A, C], [C, B], [B, D], [E, G], [G, H], [A, E], [E, C], [C, G], [G, B], [B, H], [H, D]]
    supports: {A: pin, B: roller}
    sections: [2, 4, 8]
    truss: true
    loads:
      - {force: F, at: E, direction: down}
      - {force: F, at: G, direction: down}
      - {force: F_2, at: D, direction: down}
  # A pitched roof.
  - points: {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0], G: [a, h / 2], H: [2 * a, h], I: [3 * a, h / 2]}
    members: [[A, C], [C, D], [D, E], [E, B], [A, G], [G, H], [H, I], [I, B], [C, G], [D, H], [E, I], [G, D], [D, I]]
    supports: {A: pin, B: roller}
    sections: [2, 6, 12]
    truss: true
    loads:
      - {force: F, at: G, direction: down}
      - {force: F_2, at: H, direction: down}
  # A bracket on a wall.
  - points: {A: [0, h], C: [a, h], D: [2 * a, 0], E: [a, 0], B: [0, 0]}
    members: [[A, C], [C, D], [D, E], [E, B], [C, B], [C, E]]
    supports: {A: pin, B: pin}
    sections: [1, 4, 5]
    truss: true
    loads:
      - {force: F, at: D, direction: down}
      - {force: F_2, at: E, direction: down}
  # A tower with a jib.
  - points: {A: [0, 0], C: [0, h], B: [a, 2 * h], D: [a, h], E: [2 * a, 0], G: [a, 0]}
    members: [[E, D], [E, G], [A, C], [A, G], [B, C], [B, D], [C, G], [C, D], [G, D]]
    supports: {A: pin, B: roller-x}
    truss: true
    loads:
      - {force: F, at: E, direction: down}
  # A mast under wind.
  - points: {A: [0, 0], B: [a, 0], C: [0, h], D: [a, h], E: [0, 2 * h], G: [a, 2 * h]}
    members: [[A, B], [A, C], [B, D], [C, D], [A, D], [C, E], [D, G], [E, G], [C, G]]
    supports: {A: pin, B: roller}
    sections: [2, 3, 5]
    truss: true
    loads:
      - {force: F_2, at: E, direction: right}
      - {force: F_2, at: C, direction: right}
      - {force: F, at: G, direction: down}
  # Two halves joined by a hinge and a tie.
  - points: {A: [0, 0], C: [2 * a, 0], D: [4 * a, 0], B: [6 * a, 0], E: [a, h], G: [3 * a, 2 * h], H: [5 * a, h]}
    members: [[A, C], [C, D], [D, B], [A, E], [E, G], [G, H], [H, B], [E, C], [C, G], [G, D], [D, H]]
    supports: {A: pin, B: roller}
    sections: [2]
    truss: true
    loads:
      - {force: F, at: E, direction: down}
      - {force: F_2, at: G, direction: down}
