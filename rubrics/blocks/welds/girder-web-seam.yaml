# A lengthwise butt weld, as strong in shear as the steel. Failing is a possible answer.
params: {Q: kN, S_x: cm^3, I_x: cm^4, t_w: mm, R_s: MPa, gamma_c: 1}
skill: girder-joints
steps:
  - use: girder-shear-check
    names: {u_tau: u_weld, ok_tau: ok_weld}
    change:
      u_tau: {label: Коэффициент использования стыкового шва || Utilisation of the butt weld, symbol: u_w, skill: girder-joints}
      ok_tau: {label: Прочность стыкового шва обеспечена || The butt weld is strong enough, required: false, skill: girder-joints}
