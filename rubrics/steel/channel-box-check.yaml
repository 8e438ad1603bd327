title: Проверка коробки из швеллеров || Checking a channel box
topic: solid-columns
sources: [prasol-2019/5.25]
steps:
  - section: Характеристики сечения || Section properties
  - use: channel-box
  - use: column-length
  - use: solid-column-check
    change: {ok_stab: {required: false}}
