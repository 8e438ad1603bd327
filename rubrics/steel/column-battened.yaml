title: Колонна из швеллеров на планках при заданной сварке || Battened channels with given weld data
topic: built-up-columns
sources: [prasol-2019/example-5.3]
steps:
  - section: Расчётная длина || Effective length
  - use: column-effective-length
  - use: battened-channels
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
    change: {mass: {key: false}}
  - quantity: z_0
    label: Расстояние от наружной грани стенки до оси ветви || Distance from the back of the web to the branch's axis
    unit: cm
    formula: profile.z0
    key: false
    skill: steel-section


  - section: Швы крепления планки || Welds of a batten
  - use: weld-plane
  - {use: weld-limits, with: {process: "'manual'"}}
  - {let: k_f_min, since: 2, symbol: 'k_{f,\min}', unit: mm, formula: "least_leg(max(t_s, profile.t))"}
  - use: weld-group
    with: {F: F_s, M: M_s, l_w: h_s, t_min: "min(t_s, profile.t)", gamma_c: gamma_c_joint}
