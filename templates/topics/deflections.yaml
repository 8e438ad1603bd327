title: Перемещения при изгибе || Deflections
order: 16
