# The bending moment under the wheel at s, from either bearing. Used by shaft-plane.
params: {s: m, l: m, z: m, z_1: m, z_2: m, R_A: kN, R_B: kN, from_A: any, from_B: any, is_middle: any}
steps:
  - quantity: M
    diagram: M
    label: Изгибающий момент || Bending moment
    unit: kN*m
    formula: if(s == max(z, z_1, z_2), from_B(s), from_A(s))
    also: [from_A(s), from_B(s)]
    hint: Сложите моменты всех сил по одну сторону от сечения; сторону выбирайте любую. || Add the moments of all the forces on one side of the section; either side will do.
    mistakes:
      - id: wheel-left-out
        when: is_middle(s)
        formula: R_A * s
        message: Взят только момент реакции. Между опорой и сечением стоит ещё одно колесо. || Only the reaction's moment is taken. Another wheel sits between the bearing and the section.
      - id: wheel-left-out
        when: is_middle(s)
        formula: R_B * (l - s)
        message: Взят только момент реакции. Между опорой и сечением стоит ещё одно колесо. || Only the reaction's moment is taken. Another wheel sits between the bearing and the section.
      - id: arm-from-far-bearing
        when: s == max(z, z_1, z_2)
        formula: R_B * s
        message: Плечо реакции опоры B отсчитывают от самой опоры B, а не от A. || The arm of the reaction at B runs from B itself, not from A.
