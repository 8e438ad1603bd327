# The twists of n segments, three at most, with the torques T[j], and the rotations of their ends against the left end of the shaft.
params: {n: 1, T: any, l: any, rigidity: any}
skill: torsion
steps:
  - for: j
    to: n
    max: 3
    title: Участок <j> || Segment <j>
    steps:
      - quantity: twist
        symbol: \Delta\varphi_<j>
        label: Угол закручивания участка <j> || Twist of segment <j>
        unit: rad
        weight: 0.5
        formula: T[j] * l[j] / rigidity(j)
        mistakes:
          - id: young-for-shear-modulus
            since: 2
            formula: 0.4 * T[j] * l[j] / rigidity(j)
            message: При кручении нужен модуль сдвига $G$, а не $E$. || Torsion takes the shear modulus $G$, not $E$.
      - quantity: phi
        symbol: \varphi_<j>
        label: Угол поворота правого конца участка <j> || Rotation of the right end of segment <j>
        unit: rad
        weight: 0.5
        formula: if(j == 1, 0 rad, phi[j - 1]) + twist
        mistakes:
          - id: twist-as-rotation
            when: j > 1
            formula: twist
            message: Это угол закручивания одного участка. Угол поворота накапливается от левого конца вала. || That is the twist of one segment. The rotation adds up from the left end of the shaft.
          - id: twists-unsigned
            since: 2
            formula: sum(abs(T[i]) * l[i] / rigidity(i) for i in 1..j)
            when: j > 1
            message: Углы закручивания складывают с их знаками. || Twists are added with their signs.
