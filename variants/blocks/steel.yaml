# Table 4.1 of Prasol 2019.
l: {label: Пролёт || Span, unit: m, from: 12, to: 20, step: 0.5, numbered: "row(prasol_4_1, number).l"}
q: {label: Расчётная нагрузка || Design load, unit: kN/m, from: 20, to: 52, step: 1, numbered: "row(prasol_4_1, number).q"}
Ry:
  label: Расчётное сопротивление стали || Design strength of the steel
  symbol: R_y
  unit: MPa
  from: 200
  to: 290
  step: 10
  numbered: row(prasol_4_1, number).Ry
t: {label: Толщина || Thickness, unit: mm, one_of: [6, 7, 8, 9, 10, 12, 14, 16, 18], numbered: "row(prasol_4_1, number).t"}

# Table 4.2.
eps:
  label: Деформация крайнего волокна || Strain of the extreme fibre
  symbol: \varepsilon
  unit: "%"
  from: 0.6
  to: 2.8
  step: 0.1
  numbered: row(prasol_4_2, number).epsilon
M: {label: Изгибающий момент || Bending moment, unit: kN*m, from: 580, to: 1300, step: 10, numbered: "row(prasol_4_2, number).M"}
Q: {label: Поперечная сила || Shear force, unit: kN, from: 450, to: 950, step: 10, numbered: "row(prasol_4_2, number).Q"}
n: {label: Число болтов в ряду || Bolts in a row, from: 6, to: 14, step: 1, numbered: "row(prasol_4_2, number).n"}

# Table 5.3.
column_l: {label: Длина колонны || Length of the column, symbol: l, unit: m, from: 3.2, to: 8, step: 0.1, numbered: "row(prasol_5_3, number).l"}
N: {label: Расчётная сжимающая сила || Design compressive force, unit: kN, from: 950, to: 2550, step: 50, numbered: "row(prasol_5_3, number).N"}
column_Ry:
  label: Расчётное сопротивление стали || Design strength of the steel
  symbol: R_y
  unit: MPa
  from: 220
  to: 480
  step: 10
  numbered: row(prasol_5_3, number).Ry
channel:
  label: Швеллер по ГОСТ 8240 || Channel to GOST 8240
  table: channels
  where: it.h >= 120 mm
  numbered: first(p for p in channels if p.h == 10 mm * row(prasol_5_3, number).channel)
i_beam:
  label: Двутавр по ГОСТ 8239 || I-beam to GOST 8239
  table: i_beams
  where: between(it.h, 120 mm, 500 mm)
  numbered: row(i_beams, row(prasol_5_3, number).i_beam)

# Constants and factors: a task overrides the default.
E: {label: Модуль упругости || Young's modulus, unit: MPa, default: 206000}
gamma_c: {label: Коэффициент условий работы || Service factor, default: 1}
gamma_f: {label: Коэффициент надёжности по нагрузке || Load factor, default: 1.2}
n_0: {label: Отношение пролёта к предельному прогибу || Span over the deflection limit, default: 400}

# These follow a given named R_y.
Rs: {label: Расчётное сопротивление сдвигу || Design shear strength, symbol: R_s, unit: MPa, default: "round_to(0.58 * R_y, 1 MPa)"}
# Run and Ru are the least of any steel of table 51* that is at least as strong.
Run:
  label: Временное сопротивление стали || Tensile strength of the steel
  symbol: R_{un}
  unit: MPa
  default: min(p.Run for p in steel_grades if p.Ry >= min(R_y, 380 MPa))
Ru:
  label: Расчётное сопротивление по временному сопротивлению || Design tensile strength
  symbol: R_u
  unit: MPa
  default: min(p.Ru for p in steel_grades if p.Ry >= min(R_y, 380 MPa))

# The angles of section G4, for a web named t: the leg nearest 14t.
flange_angle:
  label: Поясной уголок || Flange angle
  table: equal_angles
  default: >-
    row(equal_angles, if(t <= 6 mm, '80x6', t <= 7 mm, '100x7', t <= 8 mm, '110x8', t <= 9 mm, '125x9', t <= 10 mm, '140x10',
    t <= 12 mm, '160x12', t <= 14 mm, '200x14', t <= 16 mm, '220x16', '250x18'))
# The angles of section R1, for an I-beam named beam: the leg nearest h/4, the larger on a tie, and the thinnest of that leg.
edge_angle:
  label: Равнополочный уголок || Equal angle
  table: equal_angles
  default: argmin(abs(p.b - beam.h / 4 - 0.1 mm) + p.t / 1000 for p in equal_angles)

# A local load on the top flange.
F: {label: Местная нагрузка || Local load, unit: kN}
b_loc: {label: "Ширина полки балки, передающей местную нагрузку || Flange width of the beam that brings the local load", symbol: b, unit: mm}
cross_beam: {label: "Двутавр, передающий местную нагрузку || I-beam that brings the local load", table: i_beams}
gamma_loc: {label: Коэффициент надёжности местной нагрузки || Factor on the local load, symbol: \gamma_F, default: 1}

# What an example takes as given from a norm table.
beta_f: {label: Коэффициент проплавления по металлу шва || Penetration factor for the weld metal, default: 1.1}
beta_z: {label: Коэффициент проплавления по границе сплавления || Penetration factor for the fusion boundary, default: 1.15}
Rwf: {label: Расчётное сопротивление металла шва || Design strength of the weld metal, unit: MPa, default: 180}
k_f_min: {label: Наименьший допустимый катет || Least allowed leg, symbol: 'k_{f,\min}', unit: mm}

c_cost: {label: Отношение цен сталей поясов и стенки || Price of the flange steel over that of the web, symbol: c}
grade:
  label: Сталь || Steel
  options: {C345: С345 || C345, C375: С375 || C375}
