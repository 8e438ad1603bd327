# Two traverses, their vertical welds to the column and their horizontal welds to the plate.
# A traverse is at least `h_share` of its required depth.
params: {N: kN, b: mm, b_3: mm, B_pl: mm, L_pl: mm, q_b: MPa, t_tr: mm, t_pl: mm, t_flange: mm, n_welds: 1, beta_w: 1, R_w: MPa, R_y: MPa, gamma_c: 1, h_share: {unit: 1, default: 0.98}}
skill: column-bases
steps:
  - section: Траверсы || Traverses
  - {use: weld-limits, with: {process: "'manual'"}}
  - {let: weld_length(leg), formula: N / (n_welds * beta_w * leg * R_w * gamma_c)}
  - pick: k_f_v
    symbol: k_{f,v}
    label: Катет вертикальных швов || Leg of the vertical welds
    unit: mm
    admissible:
      - rule: multiple_of(k_f_v, 1 mm)
        since: 2
        message: Катет назначают в целых миллиметрах. || A leg is a whole number of millimetres.
      - rule: k_f_v >= least_leg(max(t_flange, t_tr))
        since: 2
        message: Катет не меньше наименьшего допустимого по таблице. || The leg is at least the least that the table allows.
      - rule: k_f_v <= greatest_leg(min(t_flange, t_tr))
        since: 2
        was: {rule: "between(k_f_v, 6 mm, 1.2 * t_tr)"}
        message: Катет не больше 1,2 толщины более тонкого элемента, полки или траверсы. || The leg is at most 1.2 times the thinner part, flange or traverse.
      - rule: less_overstress(weld_length(k_f_v)) <= 1.02 * greatest_length(beta_w, k_f_v)
        since: 2
        message: Катет должен быть таким, чтобы расчётная длина одного шва не превысила $85\beta k_f$. || The leg must be large enough for one weld's effective length to stay within $85\beta k_f$.
    default: round_down(min(1.2 * min(t_flange, t_tr), 12 mm), 1 mm)
  - quantity: l_w_v
    symbol: \sum l_{w,v}
    label: Требуемая суммарная длина вертикальных швов || Required total length of the vertical welds
    unit: cm
    formula: N / (beta_w * k_f_v * R_w * gamma_c)
    mistakes:
      - id: beta-left-out
        formula: N / (k_f_v * R_w * gamma_c)
        when: beta_w != 1
        message: Расчётная толщина шва — не катет, а $\beta k_f$. || The design throat is $\beta k_f$, not the leg.
      - id: one-traverse
        formula: 0.5 * N / (beta_w * k_f_v * R_w * gamma_c)
        message: Это длина швов одной траверсы. || That is the length for one traverse.
  - quantity: h_tr_req
    symbol: h_{тр} || h_{req}
    label: Требуемая высота траверсы || Required depth of a traverse
    unit: cm
    formula: l_w_v / n_welds + 2 cm
    mistakes:
      - id: end-allowance-left-out
        formula: l_w_v / n_welds
        message: Не добавлены 2 см на непровар по концам шва. || The 2 cm for the weld's ends is not added.
      - id: two-welds
        formula: 2 * l_w_v / n_welds + 2 cm
        message: Длина делится между швами обеих траверс. || The length is shared by the welds of both traverses.
      - id: one-weld-takes-all
        since: 2
        formula: l_w_v + 2 cm
        message: Требуемая длина делится между всеми вертикальными швами. || The required length is shared by all the vertical welds.
  - pick: h_tr
    label: Высота траверсы || Depth of a traverse
    unit: mm
    admissible:
      - rule: h_tr >= h_share * if(h_share > 0.95, less_overstress(h_tr_req), h_tr_req)
        since: 2
        was: {rule: h_tr >= 0.95 * h_tr_req}
        message: Высота траверсы не меньше требуемой. || The traverse is at least as deep as required.
      - rule: h_tr >= max(300 mm, b / 2)
        message: Траверса не ниже 300 мм и половины ширины колонны. || A traverse is at least 300 mm deep and half the column's width.
      - rule: h_tr <= 1.6 * max(h_tr_req, 300 mm, b / 2)
        message: Траверса намного выше, чем нужно. || The traverse is far deeper than needed.
        loose: true
    default: round_up(max(h_tr_req, 300 mm, b / 2), 10 mm)
  - quantity: q_tr
    label: Погонная нагрузка на траверсу || Load along a traverse
    unit: kN/cm
    formula: q_b * B_pl / 2
    key: false
  - quantity: M_tr
    label: Наибольший момент в траверсе || Greatest moment in a traverse
    unit: kN*cm
    formula: q_tr * max(b_3^2 / 2, b^2 / 8 - b_3^2 / 2)
    hint: Траверса — двухконсольная балка, опёртая на вертикальные швы; сравните моменты на опоре и в пролёте. || A traverse is a beam with two overhangs, carried by the vertical welds; compare the support and span moments.
    mistakes:
      - id: both-traverses
        formula: 2 * q_tr * max(b_3^2 / 2, b^2 / 8 - b_3^2 / 2)
        message: Траверса собирает давление с половины ширины плиты, а плечо нагрузки на консоли — половина её вылета. Проверьте и то и другое. || A traverse collects the pressure from half the plate's width, and the arm of the load on an overhang is half its length. Check both.
      - id: overhangs-ignored
        since: 2
        formula: q_tr * b^2 / 8
        message: Не учтены консоли траверсы. || The traverse's overhangs are ignored.
      - id: whole-length-as-span
        since: 2
        formula: q_tr * L_pl^2 / 8
        message: Траверса опирается на колонну, а не на свои концы. || The traverse rests on the column, not on its own ends.
  - quantity: sigma_tr
    label: Напряжение в траверсе || Stress in a traverse
    unit: MPa
    formula: 6 * M_tr / (t_tr * h_tr^2)
  - check: ok_traverse
    label: Прочность траверсы обеспечена || The traverse is strong enough
    formula: sigma_tr <= with_overstress(R_y * gamma_c)
    required: true
  - quantity: l_w_h
    symbol: \sum l_{w,h}
    label: Длина горизонтальных швов одной траверсы || Length of the horizontal welds of one traverse
    unit: cm
    formula: (L_pl - 1 cm) + 2 * (b_3 - 1 cm)
    mistakes:
      - id: inside-welded-through
        formula: 2 * (L_pl - 1 cm)
        message: Между ветвями колонны изнутри шов не наложить. || The inner weld cannot be laid between the column's branches.
      - id: end-allowance-left-out
        since: 2
        formula: L_pl + 2 * b_3
        message: Из длины каждого шва вычитают непровар по концам. || Each weld loses an allowance for its ends.
  - quantity: k_f_h_req
    symbol: k_{f,тр} || k_{f,req}
    label: Требуемый катет горизонтальных швов || Required leg of the horizontal welds
    unit: mm
    formula: 0.5 * N / (beta_w * l_w_h * R_w * gamma_c)
    mistakes:
      - id: whole-force
        formula: N / (beta_w * l_w_h * R_w * gamma_c)
        message: Одна траверса передаёт половину силы. || One traverse passes on half of the force.
  - quantity: k_f_max
    label: Наибольший допустимый катет || Greatest leg allowed
    unit: mm
    formula: greatest_leg(min(t_tr, t_pl))
    mistakes:
      - id: thicker-part
        formula: 1.2 * max(t_tr, t_pl)
        message: Катет ограничивает более тонкий элемент. || The thinner part limits the leg.
  - pick: k_f_h
    symbol: k_{f,h}
    label: Катет горизонтальных швов || Leg of the horizontal welds
    unit: mm
    admissible:
      - rule: k_f_h >= 0.98 * less_overstress(k_f_h_req)
        since: 2
        was: {rule: k_f_h >= 0.95 * k_f_h_req}
        message: Катет не меньше требуемого. || The leg is at least the required one.
      - rule: multiple_of(k_f_h, 1 mm)
        since: 2
        message: Катет назначают в целых миллиметрах. || A leg is a whole number of millimetres.
      - rule: k_f_h >= least_leg(max(t_tr, t_pl))
        since: 2
        message: Катет не меньше наименьшего допустимого по таблице. || The leg is at least the least that the table allows.
      - rule: k_f_h <= k_f_max
        message: Катет больше допустимого; если меньшего не хватает, утолщите траверсу или удлините плиту. || The leg is over the limit; if a smaller one will not do, thicken the traverse or lengthen the plate.
    default: max(round_up(k_f_h_req, 1 mm), least_leg(max(t_tr, t_pl)))
    since: 2
    was: {default: "round_up(k_f_h_req, 1 mm)"}
