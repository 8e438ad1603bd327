title: Колонна из швеллеров на планках || Battened column of two channels
topic: built-up-columns
sources: [prasol-2019/5.8]
steps:
  - section: Расчётная длина || Effective length
  - use: column-length
  - use: battened-channels
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
  - use: batten-welds
