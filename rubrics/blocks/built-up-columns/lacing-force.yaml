params: {Q_s: kN, sin_alpha: 1}
skill: lacing
steps:
  - quantity: N_d
    label: Усилие в раскосе || Force in a diagonal
    unit: kN
    formula: Q_s / sin_alpha
    hint: Поперечную силу грани уравновешивает поперечная составляющая усилия в раскосе. || The face's shear is balanced by the crosswise component of the diagonal's force.
    mistakes:
      - id: times-sine
        formula: Q_s * sin_alpha
        message: "Усилие в наклонном раскосе больше поперечной силы: на синус делят. || A sloping diagonal's force exceeds the shear: divide by the sine."
      - id: both-faces
        formula: 2 * Q_s / sin_alpha
        message: Раскос воспринимает силу только своей грани. || A diagonal takes the shear of its own face only.
      - id: cosine-for-sine
        since: 2
        formula: Q_s / sqrt(1 - sin_alpha^2)
        message: "Взят косинус: угол отсчитан от оси ветви. || The cosine is taken: the angle is measured from the branch's axis."
