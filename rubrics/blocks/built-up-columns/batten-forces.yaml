params: {N: kN, phi: 1, l_s: cm, b: cm, R_y: MPa, E: MPa}
skill: battens
steps:
  - section: Усилия в планке || Forces in a batten
  - use: face-shear
  - quantity: F_s
    label: Срезающая сила в планке || Shear force in a batten
    unit: kN
    formula: Q_s * l_s / b
    hint: Поставьте шарниры посередине ветвей и планки и рассмотрите равновесие узла. || Put hinges at the middle of the branches and the batten, and balance the joint.
    mistakes:
      - id: lengths-swapped
        formula: Q_s * b / l_s
        message: Шаг планок и расстояние между ветвями переставлены. || The pitch and the branch spacing are swapped.
      - id: both-faces
        formula: Q_fic * l_s / b
        message: На одну планку приходится сила только одной грани. || One batten takes the shear of one face only.
  - quantity: M_s
    label: Момент на конце планки || Moment at the end of a batten
    unit: kN*cm
    formula: Q_s * l_s / 2
    also:
      - F_s * b / 2
    mistakes:
      - id: whole-arm
        formula: Q_s * l_s
        message: Планка воспринимает поперечную силу только своей грани, а плечо $F_s$ — половина её длины. Проверьте и то и другое. || A batten takes the shear of its own face only, and the arm of $F_s$ is half its length. Check both.
