title: Сплошные колонны || Solid columns
order: 150
