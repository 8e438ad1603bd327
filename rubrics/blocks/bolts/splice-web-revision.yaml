# Checks the given `n` bolts a row of a web splice with covers `t` thick, then has the student choose the count.
params: {h_w: mm, t: mm, n: 1, d_bolt: mm, M_w: kN*m, Q: kN, planes: {unit: 1, default: 1}, N_b: kN, gamma_c: 1}
skill: splices
steps:
  - use: splice-web-layout
  - use: bolt-pitch-limit
    with: {t_out: t}
  - check: ok_pitch
    label: Заданный шаг отвечает конструктивным требованиям || The given pitch meets the detailing rules
    skill: bolts
    formula: a_w <= a_bolt_lim and a_w >= 2.5 * d_bolt

  - section: Новое размещение болтов стенки || A new layout of the web's bolts
  # Whether a row of so many bolts would do with a little in hand: the outermost bolt's force, in closed form.
  - let: would_do(bolts)
    formula: h_w <= bolts * a_bolt_lim and sqrt((Q / bolts)^2 + (6 * M_w / (h_w * (bolts + 1)))^2) <= 0.98 * 2 * planes * N_b * gamma_c
  - pick: n_new
    label: Принятое число болтов в ряду || Bolts adopted in a row
    symbol: n'
    unit: 1
    admissible:
      - rule: multiple_of(n_new, 1) and n_new >= 2
        message: Число болтов целое и не меньше двух. || The count is a whole number, at least two.
      - rule: h_w <= n_new * a_bolt_lim
        message: Шаг не больше допускаемого конструктивными требованиями. || The pitch is within the detailing limit.
      - rule: h_w >= n_new * 2.5 * d_bolt
        message: Шаг не меньше 2,5 диаметра болта. || The pitch is at least 2.5 bolt diameters.
      - rule: n_new < 4 or not would_do(n_new - 2)
        since: 2
        message: Хватит и меньшего числа болтов. || Fewer bolts will do.
    try: {from: "ceil(h_w / a_bolt_lim)", to: "floor(h_w / (2.5 * d_bolt))", step: 1, until: u_bolt_new <= 1}
  - use: splice-web-layout
    with: {n: n_new}
    suffix: _new
    sub: нов || new
    of: новое размещение || new layout
    key: false
    change:
      N_bolt: {key: true}
      ok_bolt: {key: true, required: true, hint: "Если крайний болт перегружен, вернитесь и добавьте болты. || If the outermost bolt is overloaded, go back and add bolts."}
  - quantity: n_web
    label: Всего болтов в стыке стенки || Bolts in the whole web splice
    symbol: n_w
    unit: 1
    formula: 4 * n_new
    exact: true
    compare: true
    mistakes:
      - id: one-side
        formula: 2 * n_new
        message: Болты стоят по обе стороны от стыка. || There are bolts on both sides of the joint.
