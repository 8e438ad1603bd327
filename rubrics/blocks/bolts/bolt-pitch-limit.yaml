# `t_out` is the thinnest outer part. Without it only the limit in diameters applies.
params: {d_bolt: mm, t_out: {unit: mm, default: 0 mm}}
skill: bolts
steps:
  - quantity: a_bolt_lim
    label: Наибольший шаг по конструктивным требованиям || Greatest pitch by the detailing rule
    symbol: a_{\max}
    unit: mm
    formula: if(t_out == 0, 12 * d_bolt, min(12 * d_bolt, 18 * t_out))
    hint: При большом шаге листы между болтами отходят друг от друга. || At a wide pitch the plates gape between the bolts.
    mistakes:
      - id: larger-limit
        when: t_out > 0
        formula: max(12 * d_bolt, 18 * t_out)
        message: Должны выполняться оба ограничения, поэтому берут меньшее. || Both limits must hold, so take the smaller.
      - id: least-pitch
        formula: 2.5 * d_bolt
        message: Это наименьший шаг, а нужен наибольший. || That is the least pitch, not the greatest.
      - id: outer-row-rule
        since: 2
        formula: if(t_out == 0, 8 * d_bolt, min(8 * d_bolt, 12 * t_out))
        message: Это предел для другого ряда болтов. Сверьтесь с условием. || That is the limit for another row of bolts. See the statement.
      - id: middle-row-rule
        since: 2
        formula: if(t_out == 0, 16 * d_bolt, min(16 * d_bolt, 24 * t_out))
        message: Это предел для другого ряда болтов. Сверьтесь с условием. || That is the limit for another row of bolts. See the statement.
