title: Геометрия сечений || Properties of sections
order: 5
