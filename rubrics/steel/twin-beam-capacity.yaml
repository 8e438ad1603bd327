title: Несущая способность коробки из двух двутавров || Capacity of two I-beams welded into a box
topic: solid-columns
sources: [prasol-2019/5.16]
steps:
  - section: Характеристики сечения || Section properties
  - use: twin-beams
  - use: column-length
  - use: solid-column-capacity
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
