# The leg of a two-sided or lap fillet weld between parts t_1 and t_2 thick. The statement includes the part least-legs.
params: {k_f_req: mm, t_1: mm, t_2: mm, process: {unit: any, default: "'automatic'"}, R_y: {unit: MPa, default: 0 MPa}}
skill: fillet-welds
steps:
  - use: weld-limits
  - {let: least(t), formula: least_leg(t)}
  - quantity: k_f_min
    label: Наименьший допустимый катет || Least allowed leg
    symbol: k_{f,\min}
    unit: mm
    formula: least(max(t_1, t_2))
    hint: Толстый элемент быстро отводит тепло, и малый шов на нём трескается. || A thick part draws heat away fast, and a small weld on it cracks.
    mistakes:
      - id: thinner-part
        formula: least(min(t_1, t_2))
        message: Наименьший катет зависит от более толстого элемента. || The thicker part sets the least leg.
      - id: other-process
        since: 2
        formula: cell(row(weld_least_leg, if(process == 'manual', 'two-sided-or-lap/machine/430', 'two-sided-or-lap/manual/430')), if(max(t_1, t_2) <= 5 mm, 't_4_5', max(t_1, t_2) <= 10 mm, 't_6_10', max(t_1, t_2) <= 16 mm, 't_11_16', max(t_1, t_2) <= 22 mm, 't_17_22', max(t_1, t_2) <= 32 mm, 't_23_32', max(t_1, t_2) <= 40 mm, 't_33_40', 't_41_80'))
        message: "Проверьте строку и столбец таблицы: вид сварки и толщину более толстой детали. || Check the table's row and column: the welding process, and the thicker part's thickness."
  - quantity: k_f_max
    label: Наибольший допустимый катет || Greatest allowed leg
    symbol: k_{f,\max}
    unit: mm
    formula: greatest_leg(min(t_1, t_2))
    key: false
    mistakes:
      - id: thicker-part
        formula: 1.2 * max(t_1, t_2)
        message: Наибольший катет зависит от более тонкого элемента. || The thinner part sets the greatest leg.
  - pick: k_f
    label: Принятый катет шва || Adopted leg
    unit: mm
    default: max(round_up(k_f_req, 1 mm), k_f_min)
    admissible:
      - rule: multiple_of(k_f, 1 mm)
        message: Катет назначают в целых миллиметрах. || A leg is a whole number of millimetres.
      - rule: k_f >= 0.98 * less_overstress(k_f_req)
        since: 2
        was: {rule: k_f >= 0.95 * k_f_req}
        message: Катет не меньше требуемого по расчёту. || The leg is at least the computed one.
      - rule: k_f >= k_f_min
        message: Катет не меньше наименьшего допустимого. || The leg is at least the least allowed.
      - rule: k_f <= k_f_max
        message: Катет не больше 1,2 толщины более тонкого элемента. || The leg is at most 1.2 times the thinner part.
