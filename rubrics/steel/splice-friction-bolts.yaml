title: Монтажный стык на высокопрочных болтах || Field splice on friction bolts
topic: girder-joints
sources: [prasol-2019/example-3.3]
skill: splices
steps:
  - section: Усилия в стыке || Forces at the splice
  - use: splice-moments
  - section: Стык пояса || The flange splice
  - use: bolt-friction
    with: {A_bn: A_bn}
  - use: bolt-count
    with: {N: N_f, N_b: Q_bh, shares: n_fr_f, abreast: 2}
    names: {n_req: n_f_req, n_b: n_f}
    of: в поясе по одну сторону от стыка || in a flange, on one side of the joint

  - section: Стык стенки || The web splice
    note: Усилия находят для одной плоскости трения одного болта. || Forces are for one friction plane of one bolt.
  - pick: n_rows
    label: Число вертикальных рядов по одну сторону от стыка || Vertical rows on one side of the joint
    symbol: m
    unit: 1
    default: 2
    admissible:
      - rule: multiple_of(n_rows, 1) and between(n_rows, 1, 4)
        message: По одну сторону от стыка ставят от одного до четырёх рядов. || One side of the joint has one to four rows.
  - pick: n_per_row
    label: Число болтов в вертикальном ряду || Bolts in a vertical row
    symbol: n_w
    unit: 1
    admissible:
      - rule: multiple_of(n_per_row, 1) and n_per_row >= 2
        message: Число болтов целое и не меньше двух. || The count is a whole number, at least two.
    try: {from: "ceil(h_f / (12 * d_bolt)) + 1", to: "floor(h_f / (3 * d_bolt))", step: 1, until: u_bolt <= 0.975}
  - pick: rho_max
    label: Расстояние между крайними болтами ряда || Distance between the outermost bolts of a row
    symbol: \rho_{\max}
    unit: cm
    default: (n_per_row - 1) * round_down((h_f - 140 mm) / (n_per_row - 1), 5 mm)
    admissible:
      - rule: rho_max <= (n_per_row - 1) * 12 * d_bolt
        since: 2
        message: Шаг не больше 12 диаметров болта. || The pitch is at most 12 bolt diameters.
      - rule: rho_max < h_f
        message: Болты стенки размещают между поясами. || The web's bolts lie between the flanges.
      - rule: rho_max >= (n_per_row - 1) * 2.5 * d_bolt
        message: Шаг болтов не меньше 2,5 диаметра. || The pitch is at least 2.5 bolt diameters.
  - use: splice-web-bolts
    with: {n: n_per_row, planes: n_fr_w, N_b: Q_bh}
    change:
      ok_bolt: {required: true, hint: "Если крайний болт перегружен, добавьте болты или ещё один ряд. || If the outermost bolt is overloaded, add bolts or another row."}
