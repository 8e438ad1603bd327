title: Статически определимая рама || A statically determinate frame
topic: deflections
ask: [free-body, reactions, diagrams, joints, displacements]
schemes:
  # A portal on a pin and a roller.
  - points: {A: [0, 0], C: [0, h], D: [a, h], E: [a + b, h], B: [a + b, 0]}
    members: [[A, C], [C, D], [D, E], [E, B]]
    supports: {A: pin, B: roller}
    displacements: ["u[B]"]
    EI: EI
    loads:
      - {distributed: q, from: A, to: C, direction: right}
      - {force: F, at: D, direction: down}
      - {couple: M, at: E, direction: cw}
  # A post and a beam with an overhang.
  - points: {A: [0, 0], C: [0, h], B: [a + b, h], D: [a + b + c, h]}
    members: [[A, C], [C, B], [B, D]]
    supports: {A: pin, B: roller}
    displacements: ["v[D]"]
    EI: EI
    loads:
      - {distributed: q, from: C, to: B, direction: down}
      - {force: F, at: C, direction: right}
      - {couple: M, at: D, direction: cw}
  # A bracket.
  - points: {A: [0, 0], B: [0, h], C: [a, h], D: [a, h - c]}
    members: [[A, B], [B, C], [C, D]]
    supports: {A: fixed}
    displacements: ["v[C]"]
    EI: EI
    loads:
      - {distributed: q, from: B, to: C, direction: down}
      - {force: F, at: D, direction: left}
      - {couple: M, at: B, direction: ccw}
  # A post with two arms.
  - points: {A: [0, 0], B: [0, h], C: [-c, h], D: [a, h]}
    members: [[A, B], [C, B], [B, D]]
    supports: {A: fixed}
    displacements: ["v[D]"]
    EI: EI
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: B, to: D, direction: down}
      - {distributed: [q_2, 0], from: A, to: B, direction: right}
  # A three-hinged portal.
  - points: {A: [0, 0], D: [0, h], C: [a, h], E: [a + b, h], B: [a + b, 0]}
    members: [[A, D], [D, C], [C, E], [E, B]]
    supports: {A: pin, B: pin}
    hinges: [C]
    displacements: ["v[C]"]
    EI: EI
    loads:
      - {distributed: q, from: D, to: C, direction: down}
      - {force: F, at: E, direction: left}
  # A three-hinged frame with its feet at two levels.
  - points: {A: [0, 0], D: [0, h], C: [a, h], E: [a + b, h], B: [a + b, c]}
    members: [[A, D], [D, C], [C, E], [E, B]]
    supports: {A: pin, B: pin}
    hinges: [C]
    displacements: ["u[D]"]
    EI: EI
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: A, to: D, direction: right}
      - {couple: M, at: E, direction: cw}
  # An inclined leg.
  - points: {A: [0, 0], C: [a, h], D: [a + c, h], B: [a + c + b, h]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: pin, B: roller}
    displacements: ["v[C]"]
    EI: EI
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: D, to: B, direction: down}
      - {couple: M, at: A, direction: cw}
  # A frame that leans on a wall.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b, h]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: pin, B: roller-x}
    displacements: ["v[D]"]
    EI: EI
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: D, to: B, direction: left}
      - {couple: M, at: D, direction: ccw}
  # A cantilever, a link beam and a hanger.
  - points: {A: [0, 0], B: [a, 0], C: [a + c, 0], D: [a + 2 * c, 0], E: [a + 2 * c, h]}
    members: [[A, B], [B, C], [C, D], [D, E]]
    supports: {A: fixed, E: pin}
    hinges: [B, D]
    displacements: ["v[C]"]
    EI: EI
    loads:
      - {force: F_2, at: B, direction: up}
      - {force: F, at: C, direction: down}
      - {distributed: q, from: D, to: E, direction: left}
  # A portal with a stiffer beam and unequal legs.
  - points: {A: [0, 0], C: [0, h], D: [a + b, h], B: [a + b, c]}
    members: [[A, C], {from: C, to: D, stiffness: 2}, [D, B]]
    supports: {A: pin, B: roller}
    displacements: ["theta[A]"]
    EI: EI
    loads:
      - {distributed: q, from: C, to: D, direction: down}
      - {force: F, at: B, direction: right}
      - {couple: M, at: C, direction: cw}
