title: Несущая способность коробки из швеллеров || Capacity of a channel box
topic: solid-columns
sources: [prasol-2019/5.15]
steps:
  - section: Характеристики сечения || Section properties
  - use: channel-box
  - use: column-lengths
  - use: solid-column-capacity
