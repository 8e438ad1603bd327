# Givens that the tasks on bending share.
sigma_adm: {label: Допускаемое нормальное напряжение || Allowable normal stress, symbol: '[\sigma]', unit: MPa, one_of: [140, 150, 160, 180]}
E: {label: Модуль упругости || Young's modulus, unit: MPa, default: 200000}
beam: {label: Двутавр || I-beam, table: i_beams, where: "between(it.h, 180 mm, 400 mm)"}
