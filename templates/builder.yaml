# What the task builder offers by name.
# A table's `least` is the column that makes one of its rows the smallest.
tables:
  i-beams: {title: двутавр || I-beam, least: A}
  channels: {title: швеллер || channel, least: A}
  equal-angles: {title: уголок равнополочный || equal angle, least: A}
  unequal-angles: {title: уголок неравнополочный || unequal angle, least: A}
  i-beams-parallel: {title: двутавр с параллельными полками || parallel-flange I-beam, least: A}

# The blocks' parameters: the symbol as on paper, and the name.
values:
  A: [A, Площадь сечения || Area of the section]
  E: [E, Модуль упругости || Young's modulus]
  F: [F, Сила || Force]
  I: [I, Момент инерции || Moment of inertia]
  I_x: [I_x, Момент инерции || Moment of inertia]
  M: [M, Изгибающий момент || Bending moment]
  M_x: [M_x, Момент в одной плоскости || Moment in one plane]
  M_y: [M_y, Момент в другой плоскости || Moment in the other plane]
  N: [N, Продольная сила || Axial force]
  N_b: [N_b, Несущая способность одного болта || Capacity of one bolt]
  R_bp: [R_bp, Расчётное сопротивление смятию || Design strength in bearing]
  R_bs: [R_bs, Расчётное сопротивление болта срезу || Design shear strength of the bolt]
  R_s: [R_s, Расчётное сопротивление сдвигу || Design shear strength]
  R_w: [R_w, Расчётное сопротивление шва || Design strength of the weld]
  R_y: [R_y, Расчётное сопротивление стали || Design strength of the steel]
  S_x: [S_x, Статический момент полусечения || First moment of half the section]
  W_x: [W_x, Момент сопротивления || Section modulus]
  alpha: [α, Угол от оси x || Angle from the x axis]
  b_f: [b_f, Ширина полки || Width of the flange]
  beta_w: [β, Коэффициент формы шва || Factor of the weld's throat]
  d_bolt: [d, Диаметр болта || Diameter of the bolt]
  d_req: [d_тр, Требуемый диаметр || Required diameter]
  gamma_b: [γ_b, Коэффициент условий работы соединения || Service factor of the joint]
  gamma_c: [γ_c, Коэффициент условий работы || Service factor]
  h_w: [h_w, Высота стенки || Depth of the web]
  i: [i, Радиус инерции || Radius of gyration]
  k_f: [k_f, Катет шва || Leg of the weld]
  l: [l, Длина || Length]
  l_ef: [l_ef, Расчётная длина || Effective length]
  lambda: [λ, Гибкость || Slenderness]
  n_s: [n_s, Число плоскостей среза || Number of shear planes]
  q: [q, Распределённая нагрузка || Distributed load]
  t_f: [t_f, Толщина полки || Thickness of the flange]
  t_other: [t_2, "Толщина элементов, сминаемых в другую сторону || Thickness that bears the other way"]
  t_sum: [t_1, "Меньшая толщина элементов, сминаемых в одну сторону || Lesser thickness that bears one way"]
  t_w: [t_w, Толщина стенки || Thickness of the web]
  welds: [n_w, Число швов || Number of welds]
  x: [x, Расстояние от опоры || Distance from the support]

# `needs` are asked of the author; `with` sets the parameters that are not numbers.
blocks:
  force-components:
    title: Разложение силы по осям || Components of a force
    needs: [F, alpha]
  span-section:
    title: Усилия в сечении балки на двух опорах || Forces at a section of a simple span
    needs: [q, l, x]
  resultant-moment:
    title: Суммарный изгибающий момент || Resultant bending moment
    needs: [M_x, M_y]
  tee-section:
    title: Характеристики таврового сечения || Properties of a tee
    needs: [b_f, t_f, h_w, t_w]
  column-three-plates:
    title: Характеристики сварного двутавра || Properties of a welded I section
    needs: [b_f, t_f, h_w, t_w]
  normal-size:
    title: Диаметр из ряда нормальных размеров || A diameter from the series of normal sizes
    needs: [d_req]
  rolled-beam:
    title: Подбор прокатного двутавра по прочности || Sizing a rolled I-beam by strength
    needs: [M, R_y, l, gamma_c]
  elastic-moment:
    title: Предельный упругий момент || Elastic moment capacity
    needs: [W_x, R_y, gamma_c]
  shear-capacity:
    title: Предельная поперечная сила || Shear capacity
    needs: [I_x, S_x, t_w, R_s, gamma_c]
  column-radius:
    title: Радиус инерции || Radius of gyration
    needs: [I, A]
  column-axis:
    title: Гибкость стержня || Slenderness of a bar
    needs: [l_ef, i]
  buckling-factor-steel:
    title: Коэффициент φ по таблице, сталь Ст3 || Buckling factor from the table, steel St3
    use: buckling-factor
    needs: [lambda]
    with: {table: buckling_by_material, column: "'St3'"}
  buckling-factor-wood:
    title: Коэффициент φ по таблице, дерево || Buckling factor from the table, wood
    use: buckling-factor
    needs: [lambda]
    with: {table: buckling_by_material, column: "'wood'"}
  centric-check:
    title: Устойчивость сжатого стержня по СНиП || Stability of a strut to SNiP
    needs: [N, A, lambda, R_y, E, gamma_c]
  centric-capacity:
    title: Несущая способность сжатого стержня по СНиП || Capacity of a strut to SNiP
    needs: [A, lambda, R_y, E, gamma_c]
  bolt-bearing:
    title: Несущая способность болта на срез и смятие || A bolt's capacity in shear and bearing
    needs: [d_bolt, R_bs, R_bp, gamma_b, n_s, t_sum, t_other]
  bolt-count:
    title: Число болтов || Number of bolts
    needs: [N, N_b, gamma_c]
  weld-length:
    title: Длина фланговых швов || Length of side fillet welds
    needs: [F, k_f, beta_w, R_w, welds, gamma_c]
