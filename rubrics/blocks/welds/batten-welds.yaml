# The hand weld at one end of a batten, with its data looked up.
params: {F_s: kN, M_s: kN*cm, h_s: cm, t_s: mm, profile: any, R_y: MPa, R_un: MPa}
steps:
  - section: Швы крепления планки || Welds of a batten
  - use: weld-materials
    with: {process: "'manual'"}
  - use: weld-leg
    with: {process: "'manual'", k_f_req: 0 mm, t_1: t_s, t_2: profile.t}
    omit: [k_f, k_f_max]
  - use: weld-group
    with: {F: F_s, M: M_s, l_w: h_s, t_min: "min(t_s, profile.t)"}
