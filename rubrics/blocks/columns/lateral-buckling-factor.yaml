# Appendix 7* of SNiP II-23-81* for a welded symmetric I whose compressed flange is held at two or more points.
params: {l_ef: m, h_f: cm, b_f: mm, t_f: mm, t_w: mm, I_x: cm^4, I_y: cm^4, R_y: MPa, E: MPa}
skill: beam-columns
steps:
  - quantity: alpha_b
    label: Параметр жёсткости при кручении || Parameter of torsional stiffness
    symbol: \alpha_b
    unit: 1
    formula: 8 * (l_ef * t_f / (h_f * b_f))^2 * (1 + 0.5 * h_f * t_w^3 / (b_f * t_f^3))
  - quantity: psi_b
    label: Коэффициент формы потери устойчивости || Factor of the buckling mode
    symbol: \psi
    unit: 1
    formula: if(alpha_b <= 40, 2.25 + 0.07 * alpha_b, 3.6 + 0.04 * alpha_b - 0.000035 * alpha_b^2)
  - quantity: phi_1b
    label: Коэффициент устойчивости при изгибе в упругой стадии || Elastic stability coefficient in bending
    symbol: \varphi_1
    unit: 1
    formula: psi_b * (I_y / I_x) * (h_f / l_ef)^2 * E / R_y
  - quantity: phi_b
    label: Коэффициент устойчивости при изгибе || Stability coefficient in bending
    symbol: \varphi_b
    unit: 1
    formula: if(phi_1b <= 0.85, phi_1b, min(0.68 + 0.21 * phi_1b, 1))
