numbered: 70
given:
  tee:
    label: Тавр || Tee
    table: tees_parallel
    where: between(it.h, 170 mm, 360 mm)
    numbered: row(tees_parallel, if(number <= 15, '20BT1', number <= 30, '30BT1', number <= 45, '20ShT3', number <= 60, '35ShT3', '20KT5'))
  t: {like: steel/t, label: Толщина вставки || Thickness of the insert}
  R_y: {like: steel/Ry}
  Q: {like: steel/Q}
  gamma_c: {like: steel/gamma_c}
