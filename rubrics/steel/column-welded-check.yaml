title: Проверка сварной колонны || Checking a welded column
topic: solid-columns
sources: [prasol-2019/5.26]
steps:
  - use: square-column
  - use: column-length
  - use: solid-column-check
    change: {ok_stab: {required: false}}
  - use: column-local-stability
    change: {ok_flange: {required: false}, ok_web: {required: false}}
