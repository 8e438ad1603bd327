# Each tee takes half of the shear. The manual checks both points where the outer face is worst; the corner's own worst section is added.
params: {q: kN/m, l: m, M: kN*m, Q: kN, I_xn: cm^4, y_out: cm, d_cut: mm, a_post: mm, W_t_max: cm^3, W_t_min: cm^3, R_y: MPa, R_u: MPa, gamma_c: 1, gamma_u: 1}
skill: castellated-beams
steps:
  - use: castellated-limits
  - let: overall(moment, y)
    formula: moment * y / I_xn
  - let: local(shear, W)
    formula: (shear / 2) * a_post / (2 * W)
  - quantity: sigma_M
    label: Напряжение на наружной грани в середине пролёта || Stress at the outer face at midspan
    unit: MPa
    formula: overall(M, y_out)
    mistakes:
      - id: full-depth
        formula: overall(M, 2 * y_out)
        message: Расстояние до грани отсчитывают от нейтральной оси. || The distance to the face is measured from the neutral axis.
  - quantity: u_out_mid
    label: Коэффициент использования наружной грани в середине пролёта || Utilisation of the outer face at midspan
    symbol: u_{1,M}
    unit: 1
    formula: sigma_M / sigma_out_lim
    key: false
  - check: ok_out_mid
    label: Наружная грань в середине пролёта прочна || The outer face is strong enough at midspan
    formula: u_out_mid <= with_overstress(1)
    key: false
  - quantity: u_in_mid
    label: Коэффициент использования угла отверстия в середине пролёта || Utilisation of the opening's corner at midspan
    symbol: u_{2,M}
    unit: 1
    formula: overall(M, d_cut) / sigma_in_lim
    key: false
  - check: ok_in_mid
    label: Угол отверстия в середине пролёта прочен || The corner is strong enough at midspan
    formula: u_in_mid <= with_overstress(1)
    key: false
  - quantity: sigma_Q
    label: Напряжение местного изгиба на наружной грани от опорной силы || Local bending stress at the outer face under the support shear
    unit: MPa
    formula: local(Q, W_t_max)
    mistakes:
      - id: whole-shear
        formula: local(2 * Q, W_t_max)
        message: Поперечная сила делится между двумя таврами. || The two tees share the shear.
      - id: other-fibre
        formula: local(Q, W_t_min)
        message: Взят момент сопротивления для края отверстия. || That modulus is for the edge of the opening.
  - let: worst(ratio)
    formula: l * (2 - ratio) / 4
  - quantity: x_max
    label: Сечение с наибольшим напряжением на наружной грани || Section of the greatest stress at the outer face
    symbol: x_1
    unit: m
    formula: worst(sigma_Q / sigma_M)
    hint: Запишите сумму двух напряжений как функцию $x$ и приравняйте производную нулю. || Write the sum of the two stresses as a function of $x$ and set its derivative to zero.
    mistakes:
      - id: midspan
        formula: l / 2
        message: Местный изгиб растёт к опоре и смещает наибольшее напряжение от середины. || Local bending grows towards the support and moves the peak off midspan.
  - use: span-section
    with: {x: x_max}
    sub: 1
    key: false
  - quantity: sigma_out
    label: Наибольшее напряжение на наружной грани || Greatest stress at the outer face
    symbol: \sigma_1
    unit: MPa
    formula: overall(M_x, y_out) + local(Q_x, W_t_max)
    mistakes:
      - id: peaks-added
        formula: sigma_M + sigma_Q
        message: 'Сложены напряжения из разных сечений: момент и поперечную силу берут в одном. || Those stresses belong to different sections: take the moment and the shear in the same one.'
  - quantity: sigma_in
    label: Напряжение в углу отверстия в том же сечении || Stress at the opening's corner in the same section
    symbol: \sigma_2
    unit: MPa
    formula: overall(M_x, d_cut) + local(Q_x, W_t_min)
    mistakes:
      - id: no-local-bending
        formula: overall(M_x, d_cut)
        message: Не учтён местный изгиб тавра. || The tee's local bending is left out.
  - quantity: u_in
    label: Коэффициент использования угла в том же сечении || Utilisation of the corner in that section
    symbol: u_2
    unit: 1
    formula: sigma_in / sigma_in_lim
    key: false
  - check: ok_in
    label: Угол отверстия в этом сечении прочен || The corner is strong enough in that section
    formula: u_in <= with_overstress(1)
    key: false
  - quantity: x_corner
    label: Сечение с наибольшим напряжением в углу отверстия || Section of the greatest stress at the corner
    symbol: x_2
    unit: m
    formula: max(worst(local(Q, W_t_min) / overall(M, d_cut)), 0)
    key: false
  - use: span-section
    with: {x: x_corner}
    names: {M_x: M_corner, Q_x: Q_corner}
    sub: 2
    of: худшее для угла отверстия || the worst for the corner
    key: false
  - quantity: sigma_in_max
    label: Наибольшее напряжение в углу отверстия || Greatest stress at the corner of an opening
    symbol: \sigma_{2,\max}
    unit: MPa
    formula: overall(M_corner, d_cut) + local(Q_corner, W_t_min)
    hint: Найдите опасное сечение заново, подставив напряжения для угла отверстия; если абсцисса отрицательна, опасно опорное сечение. || Find the worst section again with the corner's stresses; if it comes out negative, the support section is the worst.
    mistakes:
      - id: same-section
        formula: sigma_in
        message: Для угла отверстия опасно другое сечение, ближе к опоре. || The corner's worst section is another one, nearer the support.
  - use: castellated-verdicts
