# Battens and branch spacing for equal stability, then the check about the free axis.
params: {N: kN, l: m, l_ef: m, l_ef_x: m, lambda_x: 1, A: cm^2, A_b: cm^2, I_b: cm^4, i_b: cm, b_least: cm, R_y: MPa, E: MPa, gamma_c: 1}
skill: battens
steps:
  - use: batten-rule
  - let: i_equal
    formula: l_ef / lambda_x


  - section: Расстояние между ветвями || Spacing of the branches
  - pick: lambda_b_trial
    symbol: \lambda_{b,0}
    label: Предварительная гибкость ветви || Assumed slenderness of a branch
    unit: 1
    note: Рекомендуется не больше 40 и не больше половины гибкости $\lambda_x$. || No more than 40 and half of $\lambda_x$ is advised.
    admissible:
      - rule: lambda_b_trial <= 40 and lambda_b_trial < lambda_x
        message: Гибкость ветви не больше 40 и меньше гибкости всего стержня. || A branch's slenderness is at most 40 and below the whole column's.
      - rule: lambda_b_trial >= min(14, 0.25 * lambda_x)
        message: При такой малой гибкости планки стоят почти вплотную. || With so small a slenderness the battens would almost touch.
        loose: true
    default: min(floor(0.5 * lambda_x), 30)
  - pick: b_trial
    symbol: b_0
    label: Предварительное расстояние между осями ветвей || Assumed distance between the branches' axes
    unit: cm
    note: Около $2i_x$; если расчётные длины различны, то больше во столько же раз. || About $2i_x$; where the effective lengths differ, greater in their ratio.
    admissible:
      - rule: between(b_trial, 1.4 * i_equal, max(3.2 * i_equal, b_least + 100 mm))
        message: Равноустойчивость получается при расстоянии в полтора–три радиуса инерции, нужных для гибкости $\lambda_x$. || Equal stability comes at one and a half to three times the radius of gyration that gives $\lambda_x$.
        loose: true
    default: round_up(max(2.2 * i_equal, b_least), 1 cm)
  - pick: h_s
    label: Высота планки || Depth of a batten
    unit: cm
    note: Обычно 0,5–0,75 расстояния между ветвями. || Usually 0.5 to 0.75 of the branch spacing.
    admissible:
      - rule: between(h_s, min(0.35 * b_trial, 0.75 * i_equal * l_ef_x / l_ef), max(b_trial, 2.1 * i_equal))
        message: Высота планки должна быть соразмерна ширине колонны. || The batten's depth should be in proportion to the column's width.
        loose: true
    default: round_up(max(0.5 * b_trial, min(0.9 * b_trial, 22 cm)), 1 cm)
  - use: batten-thickness
    with: {t_aim: "max(b_trial / 50, 10 mm)"}
  - use: batten-inertia
  - quantity: l_b_max
    symbol: l_{b,max}
    label: Наибольший просвет между планками || Greatest clear distance between battens
    unit: cm
    formula: lambda_b_trial * i_b
  - pick: l_b_trial
    symbol: l_{b,0}
    label: Предварительный просвет между планками || Assumed clear distance between battens
    unit: cm
    admissible:
      - rule: between(l_b_trial, 0.45 * l_b_max, 1.06 * l_b_max)
        message: Просвет принимают немного меньше наибольшего. || The clear distance is taken a little below the greatest one.
        loose: true
      - rule: batten_term(I_s * (l_b_trial + h_s) / (I_b * b_trial), lambda_b_trial) < lambda_x^2
        message: "Равноустойчивость недостижима: сделайте планки выше или уменьшите гибкость ветви. || Equal stability cannot be reached: deepen the battens or lower the branch slenderness."
        loose: true
    default: round_down(l_b_max, 1 cm)
  - use: batten-pitch
    with: {l_b: l_b_trial}
    suffix: _trial
    sub: "0"
    of: предварительно || assumed
    key: false
  - use: batten-stiffness
    with: {l_s: l_s_trial, b: b_trial}
    suffix: _trial
    sub: "0"
    of: предварительно || assumed
  - quantity: lambda_y_req
    symbol: \lambda_{y,тр} || \lambda_{y,req}
    label: Гибкость относительно свободной оси, нужная для равноустойчивости || Slenderness about the free axis for equal stability
    unit: 1
    formula: sqrt(lambda_x^2 - batten_term(k_s_trial, lambda_b_trial))
    hint: Приравняйте приведённую гибкость гибкости $\lambda_x$ и выразите $\lambda_y$. || Set the effective slenderness equal to $\lambda_x$ and solve for $\lambda_y$.
    mistakes:
      - id: term-added
        formula: sqrt(lambda_x^2 + batten_term(k_s_trial, lambda_b_trial))
        message: "Податливость планок нужно возместить: слагаемое вычитается; плюс в пособии — опечатка. || The battens' give must be made up for: the term is subtracted; the manual's plus is a misprint."
      - id: slendernesses-subtracted
        since: 2
        formula: lambda_x - lambda_b_trial
        message: Гибкости вычитают в квадратах, под корнем. || Slendernesses are subtracted as squares, under a root.
      - id: battens-taken-as-rigid
        since: 2
        formula: sqrt(lambda_x^2 - lambda_b_trial^2)
        when: k_s_trial < 5
        message: Планки недостаточно жёсткие, чтобы считать их недеформируемыми. || The battens are not stiff enough to be taken as rigid.
  - use: branch-spacing


  - section: Проверка относительно свободной оси || Check about the free axis
    figure: design
  - pick: l_s
    label: Шаг планок в осях || Pitch of the battens between centres
    unit: cm
    note: Желательно, чтобы по длине колонны уложилось целое число шагов. || A whole number of pitches should fit the column's length.
    admissible:
      - rule: l_s > h_s
        message: Шаг больше высоты планки. || The pitch is greater than a batten's depth.
      - rule: l_s - h_s <= 40.5 * i_b
        message: Гибкость ветви между планками не больше 40. || A branch's slenderness between battens is at most 40.
    default: round_to(l / ceil(l / l_s_trial), 1 mm)
  - quantity: n_s
    label: Число панелей по длине колонны || Number of panels along the column
    unit: 1
    formula: l / l_s
    key: false
    also:
      - round(l / l_s)
  - use: batten-gap
  - use: batten-slenderness
  - use: centric-check
    with: {lambda: lambda_ef}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
