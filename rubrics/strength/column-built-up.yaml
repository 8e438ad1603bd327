title: Подбор сечения составной колонны || Sizing a built-up column
topic: buckling
sources: [katkalo-2022/4.2]
steps:
  - section: Расчётная схема || The scheme
  - use: effective-length
  - let: profiles
    formula: match(section, '2-i-beams', i_beams, '4-angles', equal_angles, channels)
  - let: n
    formula: if(section == '2-channels' or section == '2-i-beams', 2, 4)

  - section: Подбор сечения последовательными приближениями || Sizing by successive guesses
    skill: stability-design
    note: Остановиться можно, когда принятый и табличный $\varphi$ расходятся меньше чем на 5 % или когда профиль повторился. || You may stop when the assumed $\varphi$ and the table's differ by under 5 %, or when a profile comes up again.
  - repeat: k
    max: 10
    title: Приближение <k> || Pass <k>
    may_stop: abs(phi - phi_t) / phi < 5% or any(profile == profile[j] for j in 1..k - 1)
    steps:
      - {let: passes, formula: k}
      - pick: phi
        when: k == 1
        label: Принятый коэффициент продольного изгиба || Assumed buckling factor
        unit: 1
        default: 0.5
        admissible:
          - rule: between(phi, 0.5, 0.6)
            message: В первом приближении принимают $\varphi$ от 0,5 до 0,6. || The first guess of $\varphi$ is from 0.5 to 0.6.
      - use: next-guess
        when: k > 1
        with: {assumed: "phi[k - 1]", found: "phi_t[k - 1]"}
      - quantity: A_req
        label: Требуемая площадь сечения || Required area of the section
        symbol: A_{тр} || A_{req}
        unit: cm^2
        formula: F / (phi * R * gamma_c)
        mistakes:
          - id: service-factor-left-out
            formula: F / (phi * R)
            message: Не учтён коэффициент условий работы. || The service factor is left out.
          - id: phi-left-out
            formula: F / (R * gamma_c)
            message: Это площадь по условию прочности. В условие устойчивости входит ещё $\varphi$. || That is the area for strength. The condition of stability also has $\varphi$.
      - quantity: A_one
        label: Требуемая площадь одного профиля || Required area of one profile
        symbol: A'_{тр} || A'_{req}
        unit: cm^2
        formula: A_req / n
      - let: nearest
        formula: argmin(abs(p.A - A_one) for p in profiles)
      - let: has_failed
        formula: any(profile[j] == nearest and F / A[j] > 1.05 * phi_t[j] * R * gamma_c for j in 1..k - 1)
      - pick: profile
        label: Номер профиля || Profile
        table: profiles
        default: if(has_failed and nearest.A < A_one, argmin(p.A for p in profiles if p.A >= A_one), nearest)
        admissible:
          - rule: >-
              abs(profile.A - A_one) <= 0.1 * A_one
              or profile.A == min(p.A for p in profiles if p.A >= A_one) or profile.A == max(p.A for p in profiles if p.A <= A_one)
            message: Площадь профиля должна быть ближайшей к требуемой, сверху или снизу, или отличаться от неё не больше чем на 10 %. || The profile's area must be the nearest to the required one, above or below, or within 10 % of it.
        mistakes:
          - id: profile-for-whole-area
            formula: argmin(abs(p.A - A_req) for p in profiles)
            message: Профиль подобран по площади всего сечения, а она делится между всеми профилями. || The profile is chosen for the whole section's area, which all the profiles share.
      - use: built-up-section
      - quantity: lambda_x
        label: Приведённая гибкость относительно свободной оси || Reduced slenderness about the free axis
        skill: slenderness
        unit: 1
        key: false
        formula: sqrt(40^2 + (mu * l / i_x)^2)
        hint: Гибкость отдельной ветви между планками принимают равной 40. || The slenderness of one branch between battens is taken as 40.
        mistakes:
          - id: branch-left-out
            formula: mu * l / i_x
            message: Не учтена гибкость отдельной ветви. Относительно свободной оси нужна приведённая гибкость. || The branch's own slenderness is left out. The free axis needs the reduced slenderness.
      - quantity: lambda_y
        label: Гибкость относительно материальной оси || Slenderness about the material axis
        skill: slenderness
        unit: 1
        key: false
        formula: mu * l / i_y
        mistakes:
          - id: length-not-reduced
            when: mu != 1
            formula: l / i_y
            message: Не учтён коэффициент приведения длины. || The effective-length factor is left out.
          - id: single-profile-radius
            since: 2
            formula: mu * l / sqrt(I_x1 / A_p)
            message: Нужен радиус инерции всего сечения относительно этой оси. || The whole section's radius of gyration about this axis is needed.
      - quantity: lambda_max
        label: Расчётная гибкость || Governing slenderness
        skill: slenderness
        unit: 1
        formula: max(lambda_x, lambda_y)
        mistakes:
          - id: smaller-slenderness
            formula: min(lambda_x, lambda_y)
            message: Взята меньшая гибкость. Колонна теряет устойчивость в плоскости большей. || The smaller slenderness is taken. The column buckles in the plane of the larger.
      - use: buckling-factor
        with: {lambda: lambda_max, table: buckling_by_resistance, column: R}
        change: {phi_lo: {key: false}, phi_hi: {key: false}}

  - section: Проверка устойчивости || The stability check
  - use: buckling-check
    with: {A: "A[last]", phi: "phi_t[last]", R: R * gamma_c}

  - section: Критическая сила и запас устойчивости || The critical force and the safety factor
  - use: critical-force
    with: {lambda: "lambda_max[last]", A: "A[last]", law: "row(yasinsky_handbook, steel)"}
