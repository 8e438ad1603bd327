# The forces in two bars that hold a rigid beam on a pin, in one load case. A clockwise turn stretches bar j by arm(j) per radian.
# The load's moment is clockwise, and free(j) is the elongation of bar j that comes with no force.
params: {arm: any, c: any, k: 1, moment: kN*m, free: any}
skill: compatibility
steps:
  - let: driving
    formula: moment * c[2] / arm(2) + free(2) - k * free(1)
  - quantity: N_1
    label: Сила в стержне 1 || Force in bar 1
    unit: kN
    weight: 2
    formula: driving / (k * c[1] + c[2] * arm(1) / arm(2))
    also: ["driving / (k * c[1] + c[2] / k)", "(moment * c[2] / (k * arm(1)) + free(2) - k * free(1)) / (k * c[1] + c[2] / k)"]
    mistakes:
      - id: forces-in-ratio-of-arms
        when: moment != 0 and c[1] != c[2]
        formula: moment / (arm(1) + k * arm(2))
        message: Плечам пропорциональны удлинения, а не силы. Стержни различаются податливостью. || It is the elongations that are in proportion to the arms, not the forces. The bars differ in flexibility.
      - id: beam-held-still
        when: free(1) != 0
        formula: -free(1) / c[1]
        message: Так было бы между неподвижными стенками. Здесь брус поворачивается и деформирует второй стержень. || That would hold between fixed walls. Here the beam turns and strains the other bar.
      - id: load-on-one-bar
        since: 2
        formula: moment / arm(1)
        when: moment != 0
        message: Момент нагрузки воспринимают оба стержня. || Both bars resist the load's moment.
      - id: equal-forces
        since: 2
        formula: moment / (abs(arm(1)) + abs(arm(2))) * sign(arm(1))
        when: moment != 0
        message: "Усилия в стержнях не равны: их связывает уравнение совместности. || The bars' forces are not equal: compatibility relates them."
  - quantity: N_2
    label: Сила в стержне 2 || Force in bar 2
    unit: kN
    formula: (moment - N_1 * arm(1)) / arm(2)
    also: ["(k * (N_1 * c[1] + free(1)) - free(2)) / c[2]"]
    mistakes:
      - id: forces-balanced-directly
        when: moment == 0
        formula: -N_1 * sign(k)
        message: Уравновешиваются не сами силы, а их моменты относительно опоры. || It is the forces' moments about the pin that balance, not the forces themselves.
      - id: beam-held-still
        since: 2
        formula: -free(2) / c[2]
        when: free(2) != 0
        message: Брус поворачивается, поэтому несовпадение длин делится между обоими стержнями. || The beam turns, so both bars share the mismatch of length.
      - id: load-on-one-bar
        since: 2
        formula: moment / arm(2)
        when: moment != 0
        message: Момент нагрузки воспринимают оба стержня. || Both bars resist the load's moment.
