given:
  spans: {label: Число пролётов || Number of spans, symbol: n, one_of: [2, 3, 3]}
  left_end:
    label: Левый конец || Left end
    options: {pinned: шарнирная опора || pinned, fixed: заделка || fixed}
  right_end:
    label: Правый конец || Right end
    options:
      pinned: шарнирная опора || on a roller
      force: консоль с силой на конце || an overhang with a force at its tip
      load: консоль с распределённой нагрузкой || an overhang with a distributed load
  L: {label: Пролёт <j> || Span <j>, symbol: l_<j>, unit: m, count: 3, when: j <= spans, from: 3, to: 7, step: 0.5}
  F_span: {label: "Пролёт, где стоит сила || The span that carries the force", symbol: i_F, from: 1, to: spans, step: 1}
  F: {label: Сила в пролёте || Force in the span, unit: kN, from: 20, to: 60, step: 5}
  a: {label: Расстояние от левой опоры пролёта до силы || Distance from the span's left support to the force, unit: m, from: "0.3 * L[F_span]", to: "0.7 * L[F_span]", step: 0.5}
  is_bare: {hidden: true, count: 3, signed: true, one_of: [0, "if(j == F_span, 1, 0)", "if(j == F_span, 1, 0)", 1]}
  intensity: {hidden: true, unit: kN/m, count: 3, from: 6, to: 20, step: 2}
  q: {label: Нагрузка в пролёте <j> || Load on span <j>, unit: kN/m, count: 3, when: j <= spans, signed: true, formula: "(1 - is_bare[j]) * intensity[j]"}
  c: {label: Вылет консоли || Overhang, unit: m, when: right_end != 'pinned', one_of: [1.2, 1.5, 1.8, 2]}
  F_c: {label: Сила на консоли || Force on the overhang, unit: kN, when: right_end == 'force', from: 8, to: 24, step: 2}
  q_c: {label: Нагрузка на консоли || Load on the overhang, unit: kN/m, when: right_end == 'load', from: 8, to: 20, step: 2}
  sigma_adm: {like: bending/sigma_adm}
require:
  - rule: (spans == 2 or spans == 3) and any(F_span == i for i in 1..3 if i <= spans) and a < L[F_span]
    message: Пролётов два или три, и сила стоит внутри одного из них. || There are two or three spans, and the force stands inside one of them.
well_posed:
  - max(q[all]) > 0
  - has_clear_diagrams
  - all(abs(M[i]) > 2 [kN*m] for i in 0..2 if is_unknown(i))
  - not any(between(p.Wx / W_req, 0.98, 1.01) for p in i_beams)
