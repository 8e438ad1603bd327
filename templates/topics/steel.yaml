title: Металлические конструкции || Steel structures
order: 2
