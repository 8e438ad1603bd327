# Givens that the tasks on torsion share.
G: {label: Модуль сдвига || Shear modulus, unit: GPa, default: 80}
tau_adm: {label: Допускаемое касательное напряжение || Allowable shear stress, symbol: '[\tau]', unit: MPa, one_of: [30, 35, 40, 50, 60]}
