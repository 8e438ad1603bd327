title: Сварная колонна из трёх листов || Welded column of three plates
topic: solid-columns
sources: [prasol-2019/5.2]
steps:
  - section: Компоновка сечения || Laying out the section
  - use: column-length
  - use: snip-column
  - use: column-plates
  - use: column-web-thickness
    with: {t_w_aim: "max(t_w_req, 1.02 * h_w / web_limit(lambda_bar_safe, 2.3))"}


  - section: Характеристики сечения || Section properties
  - use: column-three-plates
  - use: solid-column-check
  - use: column-local-stability
  - use: column-mass


  - section: Поясные швы || Flange welds
  - use: weld-materials
    with: {process: "'automatic'"}
  - use: column-fillets
    with: {S: S_f, I: I_x}
  - use: weld-leg
    with: {t_1: t_f, t_2: t_w}
