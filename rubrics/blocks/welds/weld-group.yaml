# Parallel fillet welds, each `l_w` long, under a force along them and a moment in their plane. `with: {k_f: ...}` fixes the leg.
params:
  F: kN
  M: kN*cm
  l_w: cm
  beta_w: 1
  R_w: MPa
  t_min: mm
  k_f_min: {unit: mm, default: 4 mm}
  welds: {unit: 1, default: 1}
  gamma_c: {unit: 1, default: 1}
skill: weld-groups
steps:
  - pick: k_f
    label: Катет шва || Weld leg
    unit: mm
    admissible:
      - rule: multiple_of(k_f, 1 mm)
        since: 2
        message: Катет назначают в целых миллиметрах. || A leg is a whole number of millimetres.
      - rule: k_f >= k_f_min
        message: Катет меньше наименьшего допустимого. || The leg is below the least one allowed.
      - rule: k_f <= 1.2 * t_min
        message: Катет не больше 1,2 толщины более тонкого элемента. || The leg is at most 1.2 times the thinner part.
    try: {from: k_f_min, to: 1.2 * t_min, step: 1 mm, until: u_weld <= 0.975}
  - quantity: A_weld
    symbol: A_w
    label: Площадь расчётного сечения швов || Area of the welds' design section
    unit: cm^2
    formula: welds * beta_w * k_f * l_w
    mistakes:
      - id: beta-left-out
        formula: welds * k_f * l_w
        when: beta_w != 1
        message: Расчётная толщина шва — не катет, а $\beta k_f$. || The design throat is $\beta k_f$, not the leg.
      - id: one-weld
        formula: beta_w * k_f * l_w
        when: welds > 1
        message: Учтён только один шов. || Only one weld is counted.
      - id: ends-taken-off
        since: 2
        formula: welds * beta_w * k_f * (l_w - 10 mm)
        message: Здесь расчётную длину шва больше не уменьшают. || The weld's effective length is not cut any further here.
  - quantity: W_weld
    symbol: W_w
    label: Момент сопротивления расчётного сечения швов || Section modulus of the welds' design section
    unit: cm^3
    formula: welds * beta_w * k_f * l_w^2 / 6
    hint: Расчётное сечение шва — узкий прямоугольник, изгибаемый в своей плоскости. || A weld's design section is a narrow rectangle bent in its own plane.
    mistakes:
      - id: twelve-for-six
        formula: welds * beta_w * k_f * l_w^2 / 12
        message: "Проверьте число швов и знаменатель: 12 стоит в моменте инерции, а не в моменте сопротивления. || Check the number of welds, and the denominator: twelve belongs to the second moment, not to the modulus."
      - id: beta-left-out
        formula: welds * k_f * l_w^2 / 6
        when: beta_w != 1
        message: Расчётная толщина шва — не катет, а $\beta k_f$. || The design throat is $\beta k_f$, not the leg.
      - id: ends-taken-off
        since: 2
        formula: welds * beta_w * k_f * (l_w - 10 mm)^2 / 6
        message: Здесь расчётную длину шва больше не уменьшают. || The weld's effective length is not cut any further here.
      - id: sides-swapped
        since: 2
        formula: welds * l_w * (beta_w * k_f)^2 / 6
        message: "Шов изгибается в своей плоскости: в квадрат возводят его длину. || The weld bends in its own plane: its length is squared."
  - quantity: sigma_weld
    symbol: \sigma_w
    label: Равнодействующее напряжение в шве || Resultant stress in the weld
    unit: MPa
    formula: sqrt((F / A_weld)^2 + (M / W_weld)^2)
    mistakes:
      - id: stresses-added
        formula: F / A_weld + M / W_weld
        message: Напряжения от силы и от момента перпендикулярны и складываются геометрически. || The stresses from the force and the moment are at right angles and add as vectors.
      - id: moment-left-out
        formula: F / A_weld
        message: Не учтён момент. || The moment is left out.
      - id: shear-left-out
        since: 2
        formula: M / W_weld
        message: Не учтено напряжение от поперечной силы. || The stress from the shear force is left out.
      - id: base-metal-formula
        since: 2
        formula: sqrt((M / W_weld)^2 + 3 * (F / A_weld)^2)
        message: "В угловом шве оба напряжения касательные: их складывают геометрически, без множителя. || In a fillet weld both stresses are shear: they add as vectors, with no factor."
  - quantity: u_weld
    symbol: u_w
    label: Коэффициент использования шва || Utilisation of the weld
    unit: 1
    formula: sigma_weld / (R_w * gamma_c)
    key: false
  - check: ok_weld
    label: Прочность шва обеспечена || The weld is strong enough
    formula: u_weld <= with_overstress(1)
    required: true
    hint: Если шов не проходит, увеличьте катет или длину шва; длина действует сильнее. || If the weld fails, enlarge its leg or its length; the length does more.
