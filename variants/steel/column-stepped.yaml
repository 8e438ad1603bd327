given:
  l_low: {label: Длина нижней части || Length of the lower part, symbol: 'l_{н} || l_{low}', unit: m, from: 8, to: 13, step: 0.2}
  l_up: {label: Длина верхней части || Length of the upper part, symbol: 'l_{в} || l_{up}', unit: m, from: 0.42 * l_low, to: 0.6 * l_low, step: 0.1}
  h_crane: {label: Высота подкрановой балки || Depth of the crane girder, symbol: 'h_{б} || h_{cr}', unit: m, one_of: [0.8, 1, 1.2]}
  h_truss: {label: Высота ригеля в осях поясов || Depth of the roof truss between chord axes, symbol: 'h_{р} || h_{tr}', unit: m, one_of: [2.2, 3.1]}
  b_low: {label: Ширина нижней части || Width of the lower part, symbol: 'b_{н} || b_{low}', unit: m, one_of: [1.25, 1.5]}
  l_s: {label: Длина панели решётки || Length of a lacing panel, unit: m, from: 0.9 * b_low, to: 1.25 * b_low, step: 0.1}
  h_up: {label: Высота сечения верхней части || Depth of the upper part's section, symbol: 'h_{в} || h_{up}', unit: mm, one_of: [450, 500, 600]}
  I_ratio: {label: Предварительное отношение моментов инерции частей || Assumed ratio of the parts' second moments, symbol: 'I_{н}/I_{в} || I_{low}/I_{up}', from: 5, to: 9, step: 0.2}
  N_c1: {label: Сила в комбинации 1 || Force of combination 1, symbol: N_1, unit: kN, from: 2000, to: 3600, step: 50}
  M_c1: {label: "Момент в комбинации 1, догружающий подкрановую ветвь || Moment of combination 1, which loads the crane branch", symbol: M_1, unit: kN*m, from: 0.25 * N_c1 * b_low, to: 0.4 * N_c1 * b_low, step: 10}
  N_c2: {label: Сила в комбинации 2 || Force of combination 2, symbol: N_2, unit: kN, from: 0.9 * N_c1, to: 1.08 * N_c1, step: 50}
  M_c2: {label: "Момент в комбинации 2, догружающий наружную ветвь || Moment of combination 2, which loads the outer branch", symbol: M_2, unit: kN*m, from: 0.42 * N_c2 * b_low, to: 0.56 * N_c2 * b_low, step: 10}
  N_low: {label: Наибольшая сила в нижней части || Greatest force in the lower part, symbol: 'N_{н} || N_{low}', unit: kN, formula: "max(N_c1, N_c2)"}
  Q_low: {label: Поперечная сила в нижней части || Shear in the lower part, symbol: 'Q_{н} || Q_{low}', unit: kN, from: 0.9 * M_c2 / l_low, to: 1.3 * M_c2 / l_low, step: 2}
  N_up: {label: Сила в верхней части || Force in the upper part, symbol: 'N_{в} || N_{up}', unit: kN, from: 0.2 * N_low, to: 0.32 * N_low, step: 10}
  M_up: {label: Наибольший момент в верхней части || Greatest moment in the upper part, symbol: 'M_{в} || M_{up}', unit: kN*m, from: N_up * h_up, to: 1.7 * N_up * h_up, step: 10}
  M_up_2: {label: "Момент на другом её конце, противоположного знака || Moment at its other end, of the opposite sign", symbol: 'M_{в,2} || M_{up,2}', unit: kN*m, from: 0.1 * M_up, to: 0.7 * M_up, step: 10}
  Q_up: {label: Поперечная сила в верхней части || Shear in the upper part, symbol: 'Q_{в} || Q_{up}', unit: kN, formula: "round_to((M_up + M_up_2) / l_up, 1 kN)"}
  M_truss: {label: Наибольший опорный момент ригеля || Greatest end moment of the roof truss, symbol: 'M_{р} || M_{tr}', unit: kN*m, from: 1.3 * M_up, to: 2 * M_up, step: 10}
  R_y: {like: steel/column_Ry, from: 220, to: 280}
  R_s: {like: steel/Rs}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
  gamma_c_d: {like: column/gamma_c_d}

  # The manual's example comes with its table readings; a drawn variant leaves them to the student.
  readings:
    label: Коэффициенты из таблиц норм || Coefficients from the norm's tables
    options: {stated: заданы || are given, looked-up: найдите сами || are yours to look up}
    one_of: [looked-up]
    default: "'stated'"
  mu_1: {label: Коэффициент расчётной длины нижней части || Effective-length factor of the lower part, from: 1.7, to: 2, step: 0.01, when: readings == 'stated'}
  phi_e_c1: {label: Коэффициент устойчивости в комбинации 1 || Stability coefficient in combination 1, symbol: '\varphi_{e,1}', from: 0.4, to: 0.6, step: 0.01, when: readings == 'stated'}
  phi_e_c2: {label: Коэффициент устойчивости в комбинации 2 || Stability coefficient in combination 2, symbol: '\varphi_{e,2}', from: 0.4, to: 0.6, step: 0.01, when: readings == 'stated'}
  phi_e_up: {label: Коэффициент устойчивости верхней части || Stability coefficient of the upper part, symbol: '\varphi_{e,в} || \varphi_{e,up}', from: 0.15, to: 0.3, step: 0.01, when: readings == 'stated'}
  c_x: {label: Коэффициент учёта пластических деформаций || Plastic reserve factor, from: 1.04, to: 1.19, step: 0.01, when: readings == 'stated'}
require:
  - {rule: h_crane < l_up, message: Подкрановая балка ниже верхней части колонны. || The crane girder is less deep than the upper part is long.}
well_posed:
  - m_x_mid <= 3.3
  - n_up > 0.13
  - tau_up <= 0.8 * tau_up_lim
