# Shear at the level whose cut-off part has the first moment S_x: the neutral axis, or a lengthwise seam.
params: {Q: kN, S_x: cm^3, I_x: cm^4, t_w: mm, R_s: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-strength
steps:
  - quantity: u_tau
    label: Коэффициент использования по касательным напряжениям || Utilisation in shear
    symbol: u_\tau
    unit: 1
    formula: Q * S_x / (I_x * t_w * R_s * gamma_c)
    hint: Найдите напряжение по формуле Журавского и разделите на $R_s \gamma_c$. || Find the stress by Zhuravsky's formula and divide it by $R_s \gamma_c$.
    mistakes:
      - id: tensile-strength
        formula: 0.58 * Q * S_x / (I_x * t_w * R_s * gamma_c)
        message: Касательное напряжение сравнивают с $R_s$, а не с $R_y$. || A shear stress is compared with $R_s$, not $R_y$.
  - check: ok_tau
    label: Прочность по касательным напряжениям обеспечена || The shear strength is enough
    formula: u_tau <= with_overstress(1)
    required: true
