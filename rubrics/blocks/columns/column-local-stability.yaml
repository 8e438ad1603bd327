params: {b_f: mm, t_f: mm, h_w: mm, t_w: mm, lambda_bar: 1, R_y: MPa, E: MPa}
steps:
  - section: Местная устойчивость || Local stability
  - use: column-flange
  - use: column-web-limit
  - use: column-web
