mu: {label: Коэффициент расчётной длины || Effective length factor, one_of: [0.5, 0.7, 0.7, 1]}

d: {label: Толщина пояса || Flange thickness, unit: mm, one_of: [10, 12, 14], numbered: "if(mod(number, 2) == 0, 12 mm, 14 mm)"}
t_s: {label: Толщина планки || Thickness of a batten, unit: mm, one_of: [8, 10], default: 8}
angle: {label: Уголок раскосов по ГОСТ 8509 || Angle of the diagonals to GOST 8509, table: equal_angles}
alpha: {label: Угол между раскосом и ветвью || Angle between a diagonal and a branch, unit: deg, from: 30, to: 50, step: 5}
gamma_c_d: {label: Коэффициент условий работы раскоса || Service factor of a diagonal, symbol: '\gamma_{c,d}', default: 0.75}

beta_f: {label: Коэффициент проплавления по металлу шва || Penetration factor for the weld metal, one_of: [0.7, 0.9]}
R_wf: {label: Расчётное сопротивление металла шва || Design strength of the weld metal, unit: MPa, one_of: [180, 200]}

concrete: {label: Класс бетона фундамента || Class of the foundation's concrete, table: concrete, where: it.fcd <= 9 MPa, default: "row(concrete, 'B10')"}
psi: {label: Коэффициент повышения прочности бетона при смятии || Bearing factor of the concrete, from: 1.2, to: 1.5, step: 0.1}
n_welds: {label: Число вертикальных швов || Number of vertical welds, symbol: n, default: 4}
