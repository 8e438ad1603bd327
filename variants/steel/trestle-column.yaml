numbered: 70
given:
  l: {like: steel/column_l}
  s: {like: steel/l, label: Шаг колонн || Spacing of the columns}
  q: {like: steel/q, label: Нагрузка по таблице вариантов; на эстакаду действует втрое большая || Load from the variant table; the rack carries three times as much}
  R_y: {like: steel/column_Ry}
  E: {like: steel/E}
  gamma_c: {like: steel/gamma_c}
