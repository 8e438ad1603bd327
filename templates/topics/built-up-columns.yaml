title: Сквозные колонны || Built-up columns
order: 160
