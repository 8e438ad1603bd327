# First sizes of a three-plate column from an assumed slenderness, up to the web's thickness.
params: {N: kN, l_ef: m, R_y: MPa, E: MPa, gamma_c: 1}
skill: column-sizing
steps:
  - use: snip-column
  # The widest flange that the required area can make thick enough.
  - let: flange_holds(x)
    formula: 2 * (l_ef / (0.24 * x))^2 <= 0.8 * N / (phi_at(x) * R_y * gamma_c) * flange_limit(x * sqrt(R_y / E))
  - pick: lambda_trial
    symbol: \lambda_0
    label: Предварительная гибкость || First guess of the slenderness
    unit: 1
    note: Обычно 50–80; для короткой колонны под большой силой — меньше. || Usually 50 to 80; less for a short column under a large force.
    admissible:
      - rule: between(lambda_trial, 20, 120)
        message: Задайтесь гибкостью от 20 до 120. || Assume a slenderness from 20 to 120.
    default: min(10 * j for j in 3..10 if j == 10 or flange_holds(10 * j + 4))
  - quantity: i_req
    symbol: i_{тр} || i_{req}
    label: Требуемый радиус инерции || Required radius of gyration
    unit: cm
    formula: l_ef / lambda_trial
  - quantity: b_f_req
    symbol: b_{f,тр} || b_{f,req}
    label: Требуемая ширина пояса || Required flange width
    unit: cm
    formula: i_req / 0.24
    hint: У сварного двутавра $i_y \approx 0{,}24\,b_f$. || A welded I section has $i_y \approx 0.24\,b_f$.
    mistakes:
      - id: strong-axis-ratio
        formula: i_req / 0.43
        message: Это соотношение для высоты сечения; ширину определяет ось $y$. || That ratio is for the depth; the width is set by the $y$ axis.
  - pick: b_f
    label: Ширина пояса || Flange width
    unit: cm
    admissible:
      - rule: between(b_f, 0.7 * b_f_req, 1.3 * b_f_req)
        message: Ширина пояса должна быть близка к требуемой; иначе задайтесь другой гибкостью. || The width should be near the required one; otherwise assume another slenderness.
        loose: true
    default: round_to(b_f_req, 2 cm)
  - use: steel-phi
    with: {lambda: lambda_trial}
    suffix: _trial
    sub: "0"
    of: при предварительной гибкости || at the assumed slenderness
  - use: column-required-area
  - quantity: A_w_req
    symbol: A_{w,тр} || A_{w,req}
    label: Требуемая площадь стенки || Required area of the web
    unit: cm^2
    formula: 0.2 * A_req
    mistakes:
      - id: shares-swapped
        formula: 0.8 * A_req
        message: Большую часть площади отдают поясам. || The greater share of the area goes to the flanges.
  - quantity: A_2f_req
    symbol: 2A_{f,тр} || 2A_{f,req}
    label: Требуемая площадь двух поясов || Required area of both flanges
    unit: cm^2
    formula: A_req - A_w_req
    mistakes:
      - id: one-flange
        formula: (A_req - A_w_req) / 2
        message: Это площадь одного пояса. || That is the area of one flange.
  - quantity: t_f_req
    symbol: t_{f,тр} || t_{f,req}
    label: Требуемая толщина пояса || Required flange thickness
    unit: cm
    formula: A_2f_req / (2 * b_f)
    mistakes:
      - id: one-flange
        formula: A_2f_req / b_f
        message: Площадь делится между двумя поясами. || The area is shared by two flanges.
  # The true slenderness comes out a little below the assumed one, and the plates' limits with it.
  - let: lambda_bar_safe
    formula: 0.85 * l_ef / (0.24 * b_f) * sqrt(R_y / E)
    export: true
  - pick: t_f
    label: Толщина пояса || Flange thickness
    unit: mm
    admissible:
      - rule: between(t_f, 6 mm, 40 mm)
        message: Толщина пояса — от 6 до 40 мм. || A flange is 6 to 40 mm thick.
      - rule: t_f >= 0.78 * t_f_req
        message: Пояс намного тоньше требуемого. || The flange is far thinner than required.
        loose: true
    default: round_up(max(1.02 * t_f_req, 1.02 * b_f / flange_limit(lambda_bar_safe), 8 mm), 1 mm)
  - pick: h_w
    label: Высота стенки || Web depth
    unit: mm
    admissible:
      - rule: between(h_w + 2 * t_f, 0.78 * b_f, 1.55 * b_f)
        message: Высоту сечения принимают близкой к ширине пояса. || The section should be about as deep as the flange is wide.
        loose: true
    default: round_up(b_f - 2 * t_f, 10 mm)
  - quantity: t_w_req
    symbol: t_{w,тр} || t_{w,req}
    label: Требуемая толщина стенки || Required web thickness
    unit: cm
    formula: A_w_req / h_w
