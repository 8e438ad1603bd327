params: {I_x: cm^4, S_x: cm^3, t_w: mm, R_s: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-strength
steps:
  - quantity: Q_u
    label: Предельная поперечная сила || Shear capacity
    unit: kN
    formula: R_s * gamma_c * I_x * t_w / S_x
    hint: Приравняйте напряжение на нейтральной оси по формуле Журавского величине $R_s \gamma_c$. || Set Zhuravsky's stress at the neutral axis equal to $R_s \gamma_c$.
    mistakes:
      - id: tensile-strength
        formula: R_s * gamma_c * I_x * t_w / (0.58 * S_x)
        message: Касательное напряжение ограничено $R_s$, а не $R_y$. || A shear stress is limited by $R_s$, not $R_y$.
