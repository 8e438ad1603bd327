title: Проверка колонны из трёх двутавров || Checking a column of three I-beams
topic: solid-columns
sources: [prasol-2019/5.27]
steps:
  - section: Характеристики сечения || Section properties
  - use: three-beams
  - use: column-length
  - use: solid-column-check
    change: {ok_stab: {required: false}}
