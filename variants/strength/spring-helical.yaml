given:
  scheme:
    label: Схема || Scheme
    options:
      single: винтовая пружина || a helical spring
      parallel: две одинаковые пружины рядом || two like springs side by side
      series: две одинаковые пружины одна за другой || two like springs end to end
      lever: пружина под жёстким рычагом || a spring under a rigid lever
  F: {label: Сила || Force, unit: kN, from: 0.6, to: 5, step: 0.1}
  l: {label: Расстояние от шарнира до силы || Distance from the pin to the force, unit: m, when: scheme == 'lever', from: 0.8, to: 1.5, step: 0.1}
  a: {label: Расстояние от шарнира до пружины || Distance from the pin to the spring, unit: m, when: scheme == 'lever', from: 0.4 * l, to: 0.75 * l, step: 0.05}
  f_req: {label: Требуемое перемещение точки приложения силы || Required travel of the force, symbol: 'f_{\text{тр}} || f_{\text{req}}', unit: mm, from: 30, to: 140, step: 5}
  C: {label: "Индекс пружины, $D/d$ || Spring index, $D/d$", one_of: [5, 6, 7, 8, 9, 10]}
  correction:
    label: Поправка к напряжению || Correction of the stress
    options:
      none: без поправки || none
      shear: на поперечную силу || for the shear force
      wahl: на поперечную силу и кривизну витка || for the shear force and the coil's curvature
    one_of: [shear, wahl, wahl, none]
  tau_adm: {like: torsion/tau_adm, one_of: [350, 400, 450, 500, 550]}
  G: {like: torsion/G}
require:
  - rule: C >= 3
    message: Индекс пружины не меньше 3. || The spring index is at least 3.
well_posed:
  - between(n, 5, 16) and between(mod(d_req, 1 mm), 0.15 mm, 0.85 mm) and between(mod(n_req, 0.5), 0.1, 0.4)
