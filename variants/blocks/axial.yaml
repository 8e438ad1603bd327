# Givens that the tasks on tension and compression share.
sigma_t: {label: Допускаемое напряжение при растяжении || Allowable tensile stress, symbol: '[\sigma]_{\text{р}} || [\sigma]_t', unit: MPa, one_of: [140, 150, 160]}
sigma_c: {label: Допускаемое напряжение при сжатии || Allowable compressive stress, symbol: '[\sigma]_{\text{с}} || [\sigma]_c', unit: MPa, one_of: [80, 100, 120]}
