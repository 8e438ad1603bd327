title: Расчётные сопротивления бетона || Design strengths of concrete
source: СП 63.13330, по неофициальной копии. Обозначения классов с буквой C не подтверждены источником. || SP 63.13330, from an unofficial copy. The class names with the letter C are unconfirmed.
