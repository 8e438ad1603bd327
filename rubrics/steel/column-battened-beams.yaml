title: Колонна из двутавров на планках || Battened column of two I-beams
topic: built-up-columns
sources: [prasol-2019/5.7]
steps:
  - section: Расчётная длина || Effective length
  - use: column-length
  - let: gap_loss(p)
    formula: p.b
  - use: battened-column
    with: {catalogue: i_beams, l_ef_x: l_ef, l_ef_y: l_ef}
  - use: batten-welds
