# Reactions and bending moments of a shaft on two bearings, in one plane. P, P_1 and P_2 are signed; G acts against the axis.
params: {l: m, z: m, z_1: m, z_2: m, P: kN, P_1: kN, P_2: kN, G: {unit: kN, default: 0}}
skill: bending-moments
steps:
  - let: about_A(F, F_1, F_2)
    formula: F * z + F_1 * z_1 + F_2 * z_2
  - let: about_B(F, F_1, F_2)
    formula: F * (l - z) + F_1 * (l - z_1) + F_2 * (l - z_2)
  - quantity: R_A
    diagram: R
    label: Реакция опоры A || Reaction of bearing A
    skill: reactions
    unit: kN
    formula: -about_B(P - G, P_1, P_2) / l
    hint: Составьте уравнение моментов относительно опоры B. || Take moments about bearing B.
    mistakes:
      - id: arms-from-wrong-bearing
        formula: -about_A(P - G, P_1, P_2) / l
        message: Это реакция другой опоры. Плечи для реакции в A отсчитывают от опоры B. || That is the other bearing's reaction. For the reaction at A, measure the arms from B.
      - id: weight-left-out
        when: G > 0
        formula: -about_B(P, P_1, P_2) / l
        message: Не учтён вес шкива. || The pulley's weight is left out.
      - id: weight-upwards
        when: G > 0
        formula: -about_B(P + G, P_1, P_2) / l
        message: Вес шкива взят не в ту сторону. Он направлен вниз, против оси $y$. || The pulley's weight points the wrong way. It acts downwards, against the $y$ axis.
      - id: directions-ignored
        when: min(P - G, P_1, P_2) < 0 and max(P - G, P_1, P_2) > 0
        formula: about_B(abs(P) + G, abs(P_1), abs(P_2)) / l
        message: Все силы взяты в одну сторону. Направление каждой определите по её углу. || All the forces are taken one way. Find the direction of each from its angle.
  - quantity: R_B
    diagram: R
    label: Реакция опоры B || Reaction of bearing B
    skill: reactions
    unit: kN
    formula: -about_A(P - G, P_1, P_2) / l
    also: [-(R_A + P - G + P_1 + P_2)]
    hint: Составьте уравнение моментов относительно опоры A. || Take moments about bearing A.
    mistakes:
      - id: arms-from-wrong-bearing
        formula: -about_B(P - G, P_1, P_2) / l
        message: Это реакция другой опоры. Плечи для реакции в B отсчитывают от опоры A. || That is the other bearing's reaction. For the reaction at B, measure the arms from A.
      - id: weight-left-out
        when: G > 0
        formula: -about_A(P, P_1, P_2) / l
        message: Не учтён вес шкива. || The pulley's weight is left out.
      - id: directions-ignored
        since: 2
        formula: about_A(abs(P) + G, abs(P_1), abs(P_2)) / l
        message: Силы направлены в разные стороны и входят с разными знаками. || The forces point different ways, and so have different signs.
  - quantity: sum
    label: Проверка — сумма проекций всех сил || Check — the sum of all the forces
    symbol: \Sigma F
    skill: reactions
    unit: kN
    formula: R_A + R_B + P - G + P_1 + P_2
  - let: arm(a, b)
    formula: if(a < b, b - a, 0)
  - let: from_A(s)
    formula: R_A * s + (P - G) * arm(z, s) + P_1 * arm(z_1, s) + P_2 * arm(z_2, s)
  - let: from_B(s)
    formula: R_B * (l - s) + (P - G) * arm(s, z) + P_1 * arm(s, z_1) + P_2 * arm(s, z_2)
  - let: is_middle(s)
    formula: min(z, z_1, z_2) < s and s < max(z, z_1, z_2)
  - {use: shaft-moment, with: {s: z}, of: под шкивом || at the pulley}
  - {use: shaft-moment, with: {s: z_1}, names: {M: M_1}, of: под шестернёй 1 || at gear 1}
  - {use: shaft-moment, with: {s: z_2}, names: {M: M_2}, of: под шестернёй 2 || at gear 2}
