title: Равноустойчивая колонна с разным закреплением верха || Equally stable column held at the top in one plane
topic: built-up-columns
sources: [prasol-2019/5.12]
steps:
  - section: Расчётные длины || Effective lengths
  - use: column-lengths
  - use: battened-channels
  - use: batten-welds
