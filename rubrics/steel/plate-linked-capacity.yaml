title: Несущая способность двутавров, соединённых листом || Capacity of two I-beams joined by a plate
topic: solid-columns
sources: [prasol-2019/5.18]
steps:
  - section: Характеристики сечения || Section properties
  - use: web-like-plate
  - use: linked-beams
    with: {A_link: profile.h * t, I_x_link: profile.h * t^3 / 12, I_y_link: t * profile.h^3 / 12}
  - use: column-lengths
  - use: solid-column-capacity


  - section: Швы крепления листа || Welds of the plate
  - use: weld-factors
    with: {process: "'manual'", consumable: "'E42'"}
  - use: weld-plane
  - use: linked-beam-welds
    with: {N: N_u, t_link: t, process: "'manual'"}
