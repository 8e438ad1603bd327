# A stiffener with its strip of web, buckling out of the web's plane.
params: {N: kN, A_st: cm^2, I_st: cm^4, l_st: cm, R_y: MPa, E: MPa, gamma_c: 1}
skill: local-stability
steps:
  - quantity: i_st
    label: Радиус инерции стойки || Radius of gyration of the strut
    unit: cm
    formula: sqrt(I_st / A_st)
    key: false
  - quantity: lambda_st
    label: Гибкость стойки || Slenderness of the strut
    unit: 1
    formula: l_st / i_st
    hint: Стойка выпучивается из плоскости стенки, между поясами. || The strut buckles out of the web's plane, between the flanges.
    mistakes:
      - id: cantilever
        formula: 2 * l_st / i_st
        message: Пояса удерживают оба конца ребра, и удваивать длину не нужно. || The flanges hold both ends of the stiffener, so its length is not doubled.
  - use: centric-check
    with: {A: A_st, lambda: lambda_st}
    names: {lambda_bar: lambda_bar_st, phi: phi_st, u_stab: u_st, ok_stab: ok_st}
    sub: st
    of: ребро || stiffener
    # So stocky a strut has nearly the same coefficient in every steel.
    change: {phi: {mistakes: []}}
