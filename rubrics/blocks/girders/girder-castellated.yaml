# A symmetric cut of one profile. R_y, R_u and R_s are those of the weaker steel.
params: {q: kN/m, l: m, M: kN*m, Q: kN, M_n: kN*m, W_0_req: cm^3, n_0: 1, R_y: MPa, R_u: MPa, R_s: MPa, E: MPa, gamma_c: 1, gamma_u: 1, alpha_I: 1}
skill: castellated-beams
steps:
  - use: girder-least-depth
    with: {n_0: n_0 / alpha_I}
  - pick: nu
    label: Высота тавра в долях высоты двутавра || Depth of a tee over that of the parent beam
    unit: 1
    default: 0.25
    admissible:
      - rule: between(nu, 0.2, 0.3)
        message: Доля лежит в пределах от 0,2 до 0,3. || The share lies between 0.2 and 0.3.
  - quantity: h_0_req
    label: Высота исходного двутавра, соответствующая наименьшей высоте балки || Depth of the parent beam that gives the least depth
    unit: cm
    formula: h_min / (2 * (1 - nu))
    hint: Высота балки складывается из двух тавров и отверстия. || The beam's depth is made up of two tees and an opening.
    mistakes:
      - id: cut-once
        formula: h_min / (2 - nu)
        message: Высота балки равна $2 h_0$ без двух высот тавра. || The beam is $2 h_0$ deep less two tee depths.
  - pick: profile
    label: Исходный двутавр || Parent I-beam
    table: i_beams_parallel
    admissible:
      - rule: profile.Wx >= 0.9 * W_0_req
        message: Момент сопротивления близок к требуемому или больше него. || The modulus is close to the required one or above it.
      - rule: profile.h >= 0.9 * h_0_req or profile.Ix * (2 * (1 - nu))^2 >= 0.85 * I_req
        message: Двутавр достаточно высок или имеет достаточный момент инерции для жёсткости. || The beam is deep enough, or has inertia enough, for stiffness.
    try: {by: it.A, until: "max(u_out, u_corner, u_tau, u_weld, 1.02 * u_defl) <= 0.98"}
  - section: Сечение || The section
  - use: castellated-section
  - section: Схема реза || The cutting pattern
  - use: castellated-pattern
  - section: Перемычка у опоры || The post at the support
  - use: castellated-post
  - section: Напряжения в таврах || Stresses in the tees
  - use: castellated-stresses
  - section: Прогиб и масса || Deflection and mass
  - use: girder-deflection-check
    with: {I_x: I_xn * alpha_I}
  - use: girder-mass
    with: {A: profile.A}
