title: Балки с любой нагрузкой. Эпюры и подбор сечения || Beams under any load. Diagrams and sizing
topic: bending
ask: [free-body, reactions, expressions, diagrams, sizing]
schemes:
  # A simple span.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: pin, B: roller}
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: D, to: B, direction: down}
      - {couple: M, at: D, direction: cw}
  # A simple span with an oblique force.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: q, from: A, to: C, direction: down}
      - {force: F, at: D, direction: -alpha}
  # A simple span with a triangular load.
  - points: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
    members: [[A, C], [C, B]]
    supports: {A: pin, B: roller}
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: [0, q], from: C, to: B, direction: down}
  # A simple span with a trapezoidal load.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: [q, q_2], from: C, to: D, direction: down}
      - {couple: M, at: A, direction: ccw}
      - {force: F, at: D, direction: down}
  # A simple span with a load that rises and falls.
  - points: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
    members: [[A, C], [C, B]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: [0, q], from: A, to: C, direction: down}
      - {distributed: [q, 0], from: C, to: B, direction: down}
      - {couple: M, at: B, direction: cw}
  # A simple span with two forces and two uniform loads.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], E: [a + b + c, 0], B: [a + b + c + d, 0]}
    members: [[A, C], [C, D], [D, E], [E, B]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: q, from: A, to: C, direction: down}
      - {force: F, at: D, direction: down}
      - {force: F_2, at: E, direction: up}
      - {distributed: q_2, from: E, to: B, direction: down}
  # An overhang on the right.
  - points: {A: [0, 0], C: [a, 0], B: [a + b, 0], D: [a + b + c, 0]}
    members: [[A, C], [C, B], [B, D]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: q, from: A, to: B, direction: down}
      - {force: F, at: D, direction: down}
      - {couple: M, at: C, direction: ccw}
  # An overhang on the left.
  - points: {C: [0, 0], A: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[C, A], [A, D], [D, B]]
    supports: {A: pin, B: roller}
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: A, to: D, direction: down}
      - {couple: M, at: B, direction: cw}
  # An overhang under a triangular load.
  - points: {A: [0, 0], C: [a, 0], B: [a + b, 0], D: [a + b + c, 0]}
    members: [[A, C], [C, B], [B, D]]
    supports: {A: pin, B: roller}
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: [q, 0], from: B, to: D, direction: down}
      - {couple: M, at: A, direction: cw}
  # An overhang with an oblique force at its end.
  - points: {C: [0, 0], A: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[C, A], [A, D], [D, B]]
    supports: {A: roller, B: pin}
    loads:
      - {force: F, at: C, direction: 180 deg + alpha}
      - {distributed: q, from: D, to: B, direction: down}
      - {couple: M, at: D, direction: ccw}
  # Two overhangs.
  - points: {C: [0, 0], A: [a, 0], D: [a + b, 0], B: [a + b + c, 0], E: [a + b + c + d, 0]}
    members: [[C, A], [A, D], [D, B], [B, E]]
    supports: {A: pin, B: roller}
    loads:
      - {distributed: q, from: C, to: A, direction: down}
      - {force: F, at: D, direction: down}
      - {couple: M, at: B, direction: cw}
      - {force: F_2, at: E, direction: down}
  # Two overhangs, with a load over a support.
  - points: {C: [0, 0], A: [a, 0], D: [a + b, 0], B: [a + b + c, 0], E: [a + b + c + d, 0]}
    members: [[C, A], [A, D], [D, B], [B, E]]
    supports: {A: pin, B: roller}
    loads:
      - {couple: M, at: C, direction: ccw}
      - {distributed: q, from: D, to: E, direction: down}
      - {force: F, at: D, direction: up}
  # Two overhangs and a triangular load in the span.
  - points: {C: [0, 0], A: [a, 0], B: [a + b, 0], D: [a + b + c, 0]}
    members: [[C, A], [A, B], [B, D]]
    supports: {A: pin, B: roller}
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: [0, q], from: A, to: B, direction: down}
      - {couple: M, at: D, direction: cw}
  # A cantilever fixed on the left.
  - points: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
    members: [[A, B], [B, C], [C, D]]
    supports: {A: fixed}
    loads:
      - {distributed: q, from: A, to: C, direction: down}
      - {couple: M, at: B, direction: cw}
      - {force: F, at: D, direction: up}
  # A cantilever fixed on the right.
  - points: {B: [0, 0], C: [a, 0], D: [a + b, 0], A: [a + b + c, 0]}
    members: [[B, C], [C, D], [D, A]]
    supports: {A: fixed}
    loads:
      - {force: F, at: B, direction: down}
      - {couple: M, at: C, direction: cw}
      - {distributed: q, from: D, to: A, direction: up}
  # A cantilever with a triangular load and an oblique force.
  - points: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
    members: [[A, B], [B, C]]
    supports: {A: fixed}
    loads:
      - {distributed: [q, 0], from: A, to: B, direction: down}
      - {force: F, at: C, direction: -alpha}
      - {couple: M, at: B, direction: ccw}
  # A cantilever with a trapezoidal load.
  - points: {B: [0, 0], C: [a, 0], A: [a + b, 0]}
    members: [[B, C], [C, A]]
    supports: {A: fixed}
    loads:
      - {couple: M, at: B, direction: ccw}
      - {force: F, at: C, direction: up}
      - {distributed: [q, q_2], from: C, to: A, direction: down}
  # A span hung on a cantilever.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
    members: [[A, C], [C, D], [D, B]]
    supports: {A: fixed, B: roller}
    hinges: [C]
    loads:
      - {distributed: q, from: A, to: C, direction: down}
      - {force: F, at: D, direction: down}
      - {couple: M, at: B, direction: ccw}
  # A span with an overhang, hung on a cantilever.
  - points: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0], E: [a + b + c + d, 0]}
    members: [[A, C], [C, D], [D, B], [B, E]]
    supports: {A: fixed, B: roller}
    hinges: [D]
    loads:
      - {force: F, at: C, direction: down}
      - {distributed: q, from: D, to: B, direction: down}
      - {couple: M, at: E, direction: cw}
  # A span hung on an overhang.
  - points: {A: [0, 0], B: [a, 0], D: [a + b, 0], E: [a + b + c, 0], C: [a + b + c + d, 0]}
    members: [[A, B], [B, D], [D, E], [E, C]]
    supports: {A: pin, B: roller, C: roller}
    hinges: [D]
    loads:
      - {distributed: q, from: A, to: D, direction: down}
      - {force: F, at: E, direction: down}
      - {couple: M, at: C, direction: cw}
  # A hung span under a triangular load.
  - points: {B: [0, 0], C: [a, 0], D: [a + b, 0], A: [a + b + c, 0]}
    members: [[B, C], [C, D], [D, A]]
    supports: {B: roller, A: fixed}
    hinges: [C]
    loads:
      - {distributed: [0, q], from: B, to: C, direction: down}
      - {force: F, at: D, direction: down}
      - {couple: M, at: D, direction: ccw}
  # A uniform load that runs over a hinge.
  - points: {A: [0, 0], D: [a, 0], B: [a + b, 0], E: [a + b + c, 0], C: [a + b + c + d, 0]}
    members: [[A, D], [D, B], [B, E], [E, C]]
    supports: {A: roller, B: roller, C: pin}
    hinges: [D]
    loads:
      - {distributed: q, from: A, to: B, direction: down}
      - {force: F, at: E, direction: -alpha}
