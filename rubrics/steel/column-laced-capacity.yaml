title: Несущая способность колонны с раскосной решёткой || Capacity of a laced column
topic: built-up-columns
sources: [prasol-2019/example-5.4]
steps:
  - section: Характеристики сечения || Section properties
  - use: column-effective-length
  - use: laced-capacity
  - use: lacing-check
    with: {N: N_u}
    change: {ok_stab_d: {required: false}}
