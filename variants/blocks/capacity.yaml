# Givens of the problems on the capacity of a section.
R_yw:
  label: Расчётное сопротивление стали стенки || Design strength of the web's steel
  symbol: R_{yw}
  unit: MPa
  from: 200
  to: 290
  step: 10
  numbered: row(prasol_4_1, number).Ry
R_yf: {label: Расчётное сопротивление стали поясов || Design strength of the flanges' steel, symbol: "R_{yf}", unit: MPa, default: 380}
eps_y: {label: "Деформация, при которой начинается текучесть || Strain at first yield", symbol: \varepsilon_y, unit: "%"}
