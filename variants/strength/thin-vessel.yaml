given:
  scheme:
    label: Сосуд || Vessel
    options:
      cylinder: закрытый цилиндр под давлением газа || a closed cylinder under gas pressure
      sphere: сфера под давлением газа || a sphere under gas pressure
      tank: открытый резервуар с жидкостью || an open tank of liquid
    one_of: [cylinder, cylinder, sphere, tank]
  D: {label: Диаметр срединной поверхности || Diameter of the middle surface, unit: m, from: "match(scheme, 'cylinder', 1.2 m, 'sphere', 3 m, 12 m)", to: "match(scheme, 'cylinder', 3.6 m, 'sphere', 8 m, 24 m)", step: "if(scheme == 'tank', 1 m, 0.2 m)"}
  p: {label: Избыточное давление газа || Gauge pressure of the gas, unit: MPa, when: scheme != 'tank', from: 0.6, to: 2.4, step: 0.1}
  H: {label: Высота столба жидкости || Depth of the liquid, unit: m, when: scheme == 'tank', from: 8, to: 16, step: 0.5}
  gamma: {label: Удельный вес жидкости || Unit weight of the liquid, unit: kN/m^3, when: scheme == 'tank', one_of: [8, 9, 10, 12]}
  beta: {label: Угол между швом и образующей || Angle between the seam and the cylinder's generator, unit: deg, when: scheme != 'sphere', one_of: [25, 30, 35, 40, 50, 55, 60, 65]}
  theory:
    label: Теория прочности || Strength theory
    options:
      third: третья (наибольших касательных напряжений) || the third (Tresca)
      fourth: четвёртая (энергетическая) || the fourth (von Mises)
  sigma_adm: {like: bending/sigma_adm, one_of: [100, 110, 120, 140, 160]}
  sigma_w:
    label: Допускаемое нормальное напряжение поперёк шва || Allowable normal stress across the seam
    symbol: '[\sigma]_{\text{ш}} || [\sigma]_w'
    unit: MPa
    from: match(scheme, 'tank', 0.4, 'cylinder', 0.65, 0.85) * sigma_adm
    to: match(scheme, 'tank', 0.8, 'cylinder', 0.9, 1) * sigma_adm
    step: 5
  E: {like: bending/E}
  nu: {label: Коэффициент Пуассона || Poisson's ratio, default: 0.3}
require:
  - rule: nu < 0.5 and (scheme == 'sphere' or beta <= 90 deg)
    message: Коэффициент Пуассона меньше 0,5, а угол шва не больше 90°. || Poisson's ratio is below 0.5, and the seam's angle is at most 90°.
  - rule: t <= D / 20
    message: Стенка тонкая, не толще 1/20 диаметра. || The wall is thin, at most 1/20 of the diameter.
well_posed:
  - between(t, 5 mm, 30 mm) and between(mod(t_req, 1 mm), 0.15 mm, 0.85 mm)
