# Givens that the sizing of a truss needs.
sigma_push:
  label: Допускаемое напряжение при сжатии, сниженное из-за продольного изгиба || Allowable stress in compression, reduced for buckling
  symbol: '[\sigma]_{\text{с}} || [\sigma]_c'
  unit: MPa
  one_of: [70, 80, 90, 100]
