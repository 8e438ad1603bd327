# What pages call the things that files name in ASCII.
manuals:
  katkalo-2022: Каткало || Katkalo
  prasol-2019: Прасол || Prasol
  handbook: Справочное пособие || Handbook
  graphical-selection: Графический подбор || Graphical selection
  buckling-lecture: Лекция об устойчивости || Buckling lecture
  # The words in a place such as handbook/appendix-3.
  example: пример || example
  appendix: приложение || appendix
  end-force: сила на торце || end force

# Headings of table columns, as Markdown. A short name such as Wx or sigma_u is set as a symbol and needs no entry.
columns:
  key: Строка || Row
  number: № || No.
  profile: Профиль || Profile
  figure: Фигура || Figure
  aspect: $h/b$
  parent: Из двутавра || Cut from
  series: Серия || Series
  mass: Масса || Mass
  size: Размер || Size
  material: Материал || Material
  steel: Сталь || Steel
  grade: Марка || Grade
  grades: Марки || Grades
  class: Класс || Class
  class_C: Класс C || C class
  product: Прокат || Product
  range: Диапазон || Range
  origin: Происхождение || Origin
  surface: Поверхность || Surface
  section: Сечение || Section
  process: Сварка || Process
  joint: Соединение || Joint
  consumable: Марка || Consumable
  kind: Вид || Kind
  electrodes: Электроды || Electrodes
  submerged_arc_wires: Проволока под флюс || Submerged-arc wires
  fluxes: Флюсы || Fluxes
  gas_shielded_wires: Проволока для сварки в газе || Gas-shielded wires
  gost_19903: ГОСТ 19903 || GOST 19903
  gost_82: ГОСТ 82 || GOST 82
  St3: Ст3 || St3
  St5: Ст5 || St5
  15KhSND: 15ХСНД || 15KhSND
  SPK: СПК || SPK
  SCh12: СЧ12 || SCh12
  SCh21: СЧ21 || SCh21
  AMg6M: АМг6М || AMg6M
  D16T: Д16Т || D16T
  masonry: Кладка || Masonry
  reinforced_concrete: Железобетон || Reinforced concrete
  concrete: Бетон || Concrete
  wood: Дерево || Wood
  Ra5: Ra5
  Ra10: Ra10
  Ra20: Ra20
  Ra40: Ra40
  tan_alpha: $\tg\alpha$ || $\tan\alpha$
  lambda_bar: $\bar{\lambda}$
  Wx_flange: $W_x$ полки || $W_x$, flange
  Wx_stem: $W_x$ пера || $W_x$, stem
  t_from: $t$ от || $t$ from
  t_to: $t$ до || $t$ up to
  d_from: $d$ от || $d$ from
  d_to: $d$ до || $d$ up to
  Ryn_from: $R_{yn}$ от || $R_{yn}$ from
  Ryn_below: $R_{yn}$ менее || $R_{yn}$ below
  yield_to: $R_{yn}$ до || $R_{yn}$ up to
  k_bending: $k$, изгиб || $k$, bending
  k_torsion: $k$, кручение || $k$, torsion
  k_axial: $k$, растяжение || $k$, axial
  sigma_r: $\sigma_{-1}$
  tau_r: $\tau_{-1}$
  sigma_r_axial: $\sigma_{-1р}$ || $\sigma_{-1t}$
  psi_sigma: $\psi_\sigma$
  psi_tau: $\psi_\tau$
  Af_over_Aw: $A_f/A_w$
  D_over_d: $D/d$
  r_over_d: $r/d$
  h/b: $h/b$
  b0/c: $b_0/c$
  b1/c: $b_1/c$
  cy_i_section: $c_y$, двутавр || $c_y$, I-section
  cy_box: $c_y$, короб || $c_y$, box
  Rbp_A_recalled: $R_{bp}$, класс A, СНиП || $R_{bp}$, class A, SNiP
  Rbp_B_recalled: $R_{bp}$, класс B, СНиП || $R_{bp}$, class B, SNiP
  Rbp_A_sp16: $R_{bp}$, класс A, СП 16 || $R_{bp}$, class A, SP 16
  Rbp_B_sp16: $R_{bp}$, класс B, СП 16 || $R_{bp}$, class B, SP 16
  Rbs_recalled: $R_{bs}$, СНиП || $R_{bs}$, SNiP
  Rbt_recalled: $R_{bt}$, СНиП || $R_{bt}$, SNiP
  Rbs_sp16: $R_{bs}$, СП 16 || $R_{bs}$, SP 16
  Rbt_sp16: $R_{bt}$, СП 16 || $R_{bt}$, SP 16
  Kt_bending: $\alpha_\sigma$, изгиб || $K_t$, bending
  Kt_torsion: $\alpha_\tau$ || $K_t$, torsion
  Kt_axial: $\alpha_\sigma$, растяжение || $K_t$, axial
  K_sigma_y250: $K_\sigma$ при $\sigma_т = 250$ || $K_\sigma$ at $\sigma_y = 250$
  K_sigma_y500: $K_\sigma$ при 500 || $K_\sigma$ at 500
  K_sigma_y750: $K_\sigma$ при 750 || $K_\sigma$ at 750
  K_sigma_y1000: $K_\sigma$ при 1000 || $K_\sigma$ at 1000
  K_tau_y250: $K_\tau$ при $\sigma_т = 250$ || $K_\tau$ at $\sigma_y = 250$
  K_tau_y500: $K_\tau$ при 500 || $K_\tau$ at 500
  K_tau_y750: $K_\tau$ при 750 || $K_\tau$ at 750
  K_tau_y1000: $K_\tau$ при 1000 || $K_\tau$ at 1000
  K_sigma_end_mill_recalled: $K_\sigma$, концевая фреза || $K_\sigma$, end mill
  K_sigma_disc_cutter_recalled: $K_\sigma$, дисковая фреза || $K_\sigma$, disc cutter
  K_tau_recalled: $K_\tau$
  K_sigma_din743: $K_\sigma$, DIN 743
  K_tau_din743: $K_\tau$, DIN 743
  eps_bending_carbon: $\varepsilon_\sigma$, углеродистая || $\varepsilon_\sigma$, carbon steel
  eps_bending_alloy: $\varepsilon_\sigma$, легированная || $\varepsilon_\sigma$, alloy steel
  eps_torsion: $\varepsilon_\tau$
  beta_ground: $\beta$, шлифование || $\beta$, ground
  beta_turned: $\beta$, чистовое точение || $\beta$, turned
  beta_rough_turned: $\beta$, обдирка || $\beta$, rough-turned
  beta_unmachined: $\beta$, без обработки || $\beta$, unmachined
  gamma_h_torque_tight: $\gamma_h$ по моменту, малый зазор || $\gamma_h$ by torque, tight hole
  gamma_h_torque_loose: $\gamma_h$ по моменту, большой зазор || $\gamma_h$ by torque, loose hole
  gamma_h_angle_tight: $\gamma_h$ по углу, малый зазор || $\gamma_h$ by angle, tight hole
  gamma_h_angle_loose: $\gamma_h$ по углу, большой зазор || $\gamma_h$ by angle, loose hole
  beta_f_3_8: $\beta_f$, 3–8
  beta_f_9_12: $\beta_f$, 9–12
  beta_f_14_16: $\beta_f$, 14–16
  beta_f_over_16: $\beta_f$, > 16
  beta_z_3_8: $\beta_z$, 3–8
  beta_z_9_12: $\beta_z$, 9–12
  beta_z_14_16: $\beta_z$, 14–16
  beta_z_over_16: $\beta_z$, > 16
  t_4_5: 4–5
  t_6_10: 6–10
  t_11_16: 11–16
  t_17_22: 17–22
  t_23_32: 23–32
  t_33_40: 33–40
  t_41_80: 41–80

# Coded words in table cells.
cells:
  inf: ∞
  recalled: не подтверждено † || unconfirmed †
  sourced: по копии норм || from a copy of the norm
  book: по пособию || from the manual
  Run corrected from 380: исправлено Run, в копии 380 || Run corrected from 380
  Ryn corrected from 335: исправлено Ryn, в копии 335 || Ryn corrected from 335
  Ru corrected from 450: исправлено Ru, в копии 450 || Ru corrected from 450
  t_to corrected from 60: исправлена толщина, в копии 60 || thickness corrected from 60
  silicon-steel: кремнистая сталь || silicon steel
  pine: сосна || pine
  cast-iron: чугун || cast iron
  blasted: дробеструйная очистка || blasted
  blasted-metallised: дробеструйная очистка с металлизацией || blasted and metallised
  flame-cleaned: газопламенная очистка || flame-cleaned
  wire-brushed: очистка стальными щётками || wire-brushed
  untreated: без обработки || untreated
  normal: нормальный || normal
  wide: широкополочный || wide-flange
  column: колонный || column
  gost_82: ГОСТ 82 || GOST 82
  gost_82_to_order: ГОСТ 82, по заказу || GOST 82, to order
  gost_19903: ГОСТ 19903 || GOST 19903
  i-strong-axis: двутавр, в плоскости стенки || I-section, strong axis
  i-weak-axis: двутавр, из плоскости стенки || I-section, weak axis
  sheet: лист || plate
  shape: фасон || section
  automatic-wire-3-5-boat: автоматическая, проволока 3–5 мм, в лодочку || automatic, 3–5 mm wire, boat position
  automatic-wire-3-5-flat: автоматическая, проволока 3–5 мм, нижнее положение || automatic, 3–5 mm wire, flat position
  mechanised-wire-1.4-2-boat: механизированная, проволока 1,4–2 мм, в лодочку || mechanised, 1.4–2 mm wire, boat position
  mechanised-wire-1.4-2-other: механизированная, проволока 1,4–2 мм, другие положения || mechanised, 1.4–2 mm wire, other positions
  manual-or-thin-wire: ручная или тонкой проволокой || manual, or thin wire
  mild: малоуглеродистая || mild steel
  low-alloy: низколегированная || low-alloy steel
  two-sided-or-lap: двусторонний или нахлёсточный || two-sided or lap
  one-sided: односторонний || one-sided
  manual: ручная || manual
  machine: автоматическая и механизированная || automatic or mechanised
  electrode: электрод || electrode
  wire: проволока || wire
