d: {label: Диаметр болта || Bolt diameter, symbol: d, unit: mm, one_of: [16, 18, 20, 22, 24], default: 20}
d_0: {label: Диаметр отверстия || Hole diameter, unit: mm}

# Friction bolts. The norm's values are unconfirmed, so they are givens and not look-up steps.
R_bun:
  label: Временное сопротивление стали болта || Tensile strength of the bolt's steel
  symbol: R_{bun}
  unit: MPa
  rows: bolts_high_strength
  where: between(d_bolt, it.d_from, it.d_to)
  value: it.Rbun
surface:
  label: Обработка поверхностей трения || Treatment of the friction surfaces
  options:
    blasted: дробью || shot blasting
    flame-cleaned: газопламенная || flame cleaning
    wire-brushed: стальными щётками || wire brushing
  one_of: [blasted, flame-cleaned, wire-brushed]
mu: {label: Коэффициент трения || Friction coefficient, symbol: \mu, default: "row(friction_surfaces, surface).mu"}
gamma_h: {label: Коэффициент надёжности фрикционного соединения || Reliability factor of the friction joint, default: "row(friction_surfaces, surface).gamma_h_torque_tight"}
gamma_b: {label: Коэффициент условий работы соединения || Service factor of the joint, default: 1}

# What an example takes as given.
A_bn: {label: Площадь сечения болта по резьбе || Area of the bolt at its thread, unit: cm^2, default: "row(bolt_areas, d_bolt).Abn"}
planes: {label: Число плоскостей трения || Friction planes, symbol: k, default: 2}

# Ordinary bolts.
class:
  label: Класс прочности болтов || Strength class of the bolts
  options: {"5.6": 5.6 || 5.6, "5.8": 5.8 || 5.8, "6.6": 6.6 || 6.6, "8.8": 8.8 || 8.8}
  one_of: ["5.6", "5.8", "6.6", "8.8"]
accuracy: {label: Класс точности болтов || Accuracy class of the bolts, options: {A: А || A, B: В || B}, one_of: [A, B]}
R_bs: {label: Расчётное сопротивление болта срезу || Design shear strength of a bolt, unit: MPa, default: "row(bolt_classes, bolt_class).Rbs_recalled"}
R_bp:
  label: Расчётное сопротивление смятию || Design bearing strength
  unit: MPa
  default: if(accuracy == 'A', interpolate(bolt_bearing, R_un, 'Rbp_A_recalled'), interpolate(bolt_bearing, R_un, 'Rbp_B_recalled'))
gamma_b_accuracy: {label: Коэффициент условий работы соединения || Service factor of the joint, default: "if(accuracy == 'A', 1, 0.9)"}
