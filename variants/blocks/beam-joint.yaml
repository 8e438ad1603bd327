# A secondary beam bolted to a stiffener of the main girder.
numbered: 70
given:
  l: {like: steel/l, label: Пролёт главной балки || Span of the main girder}
  q: {like: steel/q}
  t: {like: steel/t, label: Толщина ребра || Thickness of the stiffener}
  d_bolt: {like: bolts/d, one_of: [16, 18, 20], default: 18}
  a: {label: Шаг болтов || Pitch of the bolts, unit: mm, one_of: [50, 60, 70], default: 60}
  gamma_c: {like: steel/gamma_c}
require:
  - {rule: a >= 2.5 * d_bolt, message: "Шаг болтов не меньше 2,5 диаметра. || The pitch is at least 2.5 bolt diameters."}
