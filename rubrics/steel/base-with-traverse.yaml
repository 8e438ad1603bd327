title: "База с траверсами: уточнение прочности бетона || Base with traverses: refining the bearing strength"
topic: column-bases
sources: [prasol-2019/example-5.5]
steps:
  - section: Размеры плиты || Sizes of the plate
    skill: column-bases
  - use: base-width
    with: {c: profile.h}
  - use: base-assumed-bearing
    with: {psi_most: 1.5, psi_aim: 1.2}
    names: {psi: "psi[1]", f_cud: "f_cud[1]", L_pl_req: "L_pl_req[1]"}
    sub: "1"
    of: первое приближение || first pass
  - pick: c_fnd
    symbol: c_f
    label: Выступ фундамента за плиту || Margin of the foundation around the plate
    unit: cm
    admissible:
      - rule: between(c_fnd, 10 cm, 40 cm)
        message: Фундамент выступает за плиту на 10–40 см. || The foundation projects 10 to 40 cm beyond the plate.
    default: 20 cm
  - quantity: A_fnd
    symbol: A_f
    label: Площадь обреза фундамента || Top area of the foundation
    unit: cm^2
    formula: (B_pl + 2 * c_fnd) * (L_pl_req[1] + 2 * c_fnd)
    mistakes:
      - id: one-side
        formula: (B_pl + c_fnd) * (L_pl_req[1] + c_fnd)
        message: Фундамент выступает с обеих сторон. || The foundation projects on both sides.
  - quantity: A_pl
    label: Площадь плиты в первом приближении || Plate area of the first pass
    unit: cm^2
    formula: B_pl * L_pl_req[1]
  - let: psi_supported
    formula: min(1 + 0.8 * (sqrt(A_fnd / A_pl) - 1), 2.5)
  - use: base-assumed-bearing
    with: {psi_most: "max(1.02 * psi_supported, 1.5)", psi_aim: "min(round_down(psi_supported, 0.1), 1.5)"}
    names: {psi: "psi[2]", f_cud: "f_cud[2]", L_pl_req: "L_pl_req[2]"}
    sub: "2"
    of: второе приближение || second pass
  - use: base-panels
    with: {c: profile.h, L_pl_req: "L_pl_req[2]", f_cud: "f_cud[2]", beta_w: beta_f, R_w: R_wf, t_wall: profile.s}
    change: {M_pl1: {key: false}}


  - section: Толщина плиты || Thickness of the plate
  - use: base-thickness
    with: {M: M_pl, width: 1 cm}
  - use: base-plate-mass
    key: false
  - use: base-traverse
    with: {t_flange: profile.t, beta_w: beta_f, R_w: R_wf, h_share: 0.95}
    change: {M_tr: {key: false}, sigma_tr: {key: false}, ok_traverse: {key: false}}
