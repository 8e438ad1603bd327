title: Несущая способность колонны из трёх двутавров || Capacity of a column of three I-beams
topic: solid-columns
sources: [prasol-2019/5.17]
steps:
  - section: Характеристики сечения || Section properties
  - use: three-beams
  - use: column-lengths
  - use: solid-column-capacity
