title: Равноустойчивая колонна на планках при разных расчётных длинах || Equally stable battened column with two effective lengths
topic: built-up-columns
sources: [prasol-2019/5.10]
steps:
  - section: Расчётные длины || Effective lengths
  - use: column-lengths
  - use: battened-channels
  - use: batten-welds
