# The same where the spacing follows from the profile and the panel from the diagonal's slope.
params: {profile: any, angle: any, spacing: mm, alpha: deg, l: m, ends: any, R_y: MPa, E: MPa, gamma_c: 1}
skill: lacing
steps:
  - section: Размеры и сечение || Sizes and section
  - use: column-length
  - use: given-spacing
  - quantity: l_s
    label: Длина панели, перекрываемой одним раскосом || Length of the panel that one diagonal spans
    unit: mm
    formula: b / tan(alpha)
    mistakes:
      - id: angle-from-the-horizontal
        formula: b * tan(alpha)
        message: Угол $\alpha$ отсчитан от ветви, а не от горизонтали. || The angle $\alpha$ is measured from the branch, not from the horizontal.
      - id: two-panels
        since: 2
        formula: 2 * b / tan(alpha)
        message: Это шаг узлов на одной ветви; раскос перекрывает половину. || That is the pitch of the nodes on one branch; a diagonal spans half of it.
      - id: diagonal-length
        since: 2
        formula: b / sin(alpha)
        message: Это длина раскоса, а не панели. || That is the diagonal's length, not the panel's.
  - use: laced-capacity
