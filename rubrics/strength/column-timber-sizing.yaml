title: Подбор сечения деревянной стойки || Sizing a timber post
topic: buckling
sources: [buckling-lecture/example-2]
skill: stability-design
steps:
  - section: Постоянные задачи || Constants of the problem
    note: У круглого сечения $b$ — диаметр. || For a round section, $b$ is the diameter.
  - use: effective-length
  - {let: is_round, formula: section == 'circle'}
  - let: side_squared(A)
    formula: if(is_round, 4 * A / pi, A / ratio)
  - quantity: k_A
    label: Числитель в формуле $A = k_A / \varphi$ || The numerator in $A = k_A / \varphi$
    unit: cm^2
    formula: P / sigma_adm
    mistakes:
      - id: megapascals-as-is
        formula: P / sigma_adm / 10
        message: Килоньютоны разделены на мегапаскали без перевода. В 1 кН/см² содержится 10 МПа. || Kilonewtons are divided by megapascals with no conversion. 1 kN/cm² is 10 MPa.
  - let: b_over_i
    formula: if(is_round, 4, sqrt(12))
  - quantity: k_lambda
    label: Числитель в формуле $\lambda = k_\lambda / b$ || The numerator in $\lambda = k_\lambda / b$
    skill: slenderness
    unit: cm
    formula: mu * l * b_over_i
    hint: Выразите наименьший радиус инерции через $b$. || Write the least radius of gyration in terms of $b$.
    mistakes:
      - id: length-not-reduced
        when: mu != 1
        formula: l * b_over_i
        message: Не учтён коэффициент приведения длины. || The effective-length factor is left out.
      - id: strong-axis
        when: not is_round
        formula: mu * l * b_over_i / ratio
        message: Радиус инерции взят по большей стороне. Стойка выпучивается поперёк меньшей. || The radius of gyration is taken across the long side. The post buckles across the short one.
      - id: root-left-out
        formula: mu * l * b_over_i^2
        message: Радиус инерции — это корень из $I/A$; корень потерян. || The radius of gyration is the root of $I/A$, and the root is lost.

  - section: Пробный расчёт || A trial
  - pick: phi_0
    label: Пробный коэффициент продольного изгиба || Trial buckling factor
    unit: 1
    default: 0.5
    admissible:
      - rule: between(phi_0, 0.1, 0.6)
        message: Пробное значение берут от 0,1 до 0,6, обычно 0,5–0,6. || The trial value is from 0.1 to 0.6, usually 0.5 to 0.6.
  - {quantity: A_0, label: Площадь сечения || Area of the section, unit: cm^2, formula: k_A / phi_0}
  - quantity: b_0
    label: Меньшая сторона или диаметр || Short side or diameter
    unit: cm
    formula: sqrt(side_squared(A_0))
    mistakes:
      - id: square-for-circle
        since: 2
        formula: sqrt(A_0)
        when: is_round
        message: Сечение круглое, а не квадратное. || The section is round, not square.
  - {quantity: lambda_0, label: Гибкость || Slenderness, skill: slenderness, unit: 1, formula: k_lambda / b_0}
  - check: in_table
    label: Такая гибкость есть в таблице || This slenderness is inside the table
    formula: lambda_0 <= 200

  - section: Последовательные приближения || Successive guesses
    note: Остановиться можно, когда принятый и табличный $\varphi$ расходятся меньше чем на 5 %. || You may stop when the assumed $\varphi$ and the table's differ by under 5 %.
  - repeat: k
    max: 10
    title: Приближение <k> || Pass <k>
    may_stop: abs(phi - phi_t) / phi < 5%
    steps:
      - {let: passes, formula: k}
      - pick: phi
        when: k == 1
        label: Принятый коэффициент продольного изгиба || Assumed buckling factor
        note: Пробное значение или меньшее, при котором гибкость попадает в таблицу. || The trial value, or a lower one that brings the slenderness into the table.
        unit: 1
        default: if(lambda_0 <= 200, phi_0, clamp(round_down(phi_0 * (200 / lambda_0)^2, 0.01), 0.05, 0.1))
        admissible:
          - rule: between(phi, 0.05, phi_0)
            message: Значение берут от 0,05 до пробного. || The value is from 0.05 up to the trial one.
          - rule: min(k_lambda / sqrt(side_squared(k_A / phi)), lambda_0 * sqrt(phi / phi_0)) <= 200
            message: При таком $\varphi$ гибкость выйдет за край таблицы. Возьмите меньше. || With this $\varphi$ the slenderness runs off the table. Take a lower one.
      - use: next-guess
        when: k > 1
        with: {assumed: "phi[k - 1]", found: "phi_t[k - 1]"}
      - quantity: A
        label: Требуемая площадь || Required area
        unit: cm^2
        formula: k_A / phi
        mistakes:
          - id: multiplied-by-phi
            formula: k_A * phi
            message: Из-за продольного изгиба площадь нужна больше, на $\varphi$ делят. || Buckling calls for a larger area, so divide by $\varphi$.
      - quantity: b_sq
        label: Квадрат меньшей стороны или диаметра || Square of the short side or diameter
        symbol: b_{<k>}^2
        unit: cm^2
        formula: side_squared(A)
        mistakes:
          - id: long-side
            when: not is_round
            formula: A * ratio
            message: Это квадрат большей стороны. || That is the square of the long side.
          - id: radius-for-diameter
            when: is_round
            formula: A / pi
            message: Это квадрат радиуса, а нужен квадрат диаметра. || That is the square of the radius, not of the diameter.
      - {quantity: b, label: Меньшая сторона или диаметр || Short side or diameter, unit: cm, formula: sqrt(b_sq)}
      - {quantity: lambda_max, label: Гибкость || Slenderness, symbol: \lambda, skill: slenderness, unit: 1, formula: k_lambda / b}
      - quantity: phi_t
        label: Коэффициент продольного изгиба по таблице || Buckling factor from the table
        symbol: \varphi_т || \varphi_t
        skill: buckling-factor
        unit: 1
        formula: interpolate(buckling_by_material, lambda_max, 'wood')
        mistakes:
          - id: steel-column
            formula: interpolate(buckling_by_material, lambda_max, 'St3')
            message: Значение взято из столбца для стали, а стойка деревянная. || The value comes from the column for steel, but the post is timber.

  - section: Принятое сечение и проверка || The adopted section and its check
  - quantity: b_final
    label: Меньшая сторона или диаметр (без округления до сортамента) || Short side or diameter (not rounded to a stock size)
    symbol: b
    unit: cm
    formula: b[last]
  - {quantity: h_final, when: not is_round, label: Большая сторона || Long side, symbol: h, unit: cm, formula: ratio * b_final}
  - use: buckling-check
    with: {F: P, A: "if(is_round, pi * b_final^2 / 4, b_final * h_final)", phi: "phi_t[last]", R: sigma_adm}
    change: {sigma: {unit: kPa}, sigma_st: {unit: kPa}}
