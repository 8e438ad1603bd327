title: Сопротивление материалов || Strength of materials
order: 1
