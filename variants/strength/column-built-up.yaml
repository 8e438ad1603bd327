given:
  section:
    label: Сечение || Section
    options:
      4-channels: четыре швеллера || four channels
      2-channels: два швеллера || two channels
      2-i-beams: два двутавра || two I-beams
      4-angles: четыре равнополочных уголка || four equal angles
  ends: {like: buckling/ends}
  F: {label: Сжимающая сила || Compressive force, unit: kN, from: 250, to: 900, step: 10}
  l: {label: Длина колонны || Length of the column, unit: m, from: 3, to: "match(ends, 'fixed-free', 5.4 m, 12 m)", step: 0.2}
  a: {label: Зазор между ветвями || Gap between the branches, unit: mm, one_of: [40, 50, 60, 80, 100, 120]}
  R: {label: Расчётное сопротивление || Design resistance, unit: MPa, one_of: [200, 240]}
  gamma_c: {label: Коэффициент условий работы || Service factor, one_of: [0.75, 0.8, 0.85, 0.9, 0.95]}
  E: {label: Модуль упругости || Young's modulus, unit: MPa, default: 200000}
  steel: {label: Сталь || Steel, options: {St3: Ст3 || St3}, default: St3}
require:
  - rule: between(R, 200 MPa, 520 MPa)
    message: Таблица коэффициентов $\varphi$ составлена для $R$ от 200 до 520 МПа. || The table of $\varphi$ covers $R$ from 200 to 520 MPa.
well_posed:
  - between(lambda_max[last], 60, 180) and delta > -12%
  - between(passes[last], 2, 5)
  # Any first guess must find a profile in the table.
  - min(A_one[all]) > 1.25 * min(p.A for p in profiles) and max(A_one[all]) < max(p.A for p in profiles) / 1.25
