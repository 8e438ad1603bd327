title: Проверка прерывистого шва || Checking a stitch weld
topic: girder-joints
sources: [prasol-2019/4.37]
skill: girder-joints
steps:
  - section: Поперечная сила || The shear force
  - use: simple-span
    omit: [M, M_n]
  - use: stitch-weld-flow
  - quantity: l_w
    label: Длина участка шва || Length of a stitch
    unit: cm
    formula: 0.5 * beam.h
    key: false
  - quantity: tau_w
    label: Касательное напряжение в шве || Shear stress in the weld
    unit: MPa
    formula: N_w / (l_w * t_weld)
    mistakes:
      - id: continuous-weld
        formula: T / t_weld
        message: Так было бы в сплошном шве. || That would hold for a continuous weld.
  - quantity: u_weld
    label: Коэффициент использования шва || Utilisation of the weld
    symbol: u_w
    unit: 1
    formula: tau_w / (R_s * gamma_c)
    mistakes:
      - id: tensile-strength
        formula: tau_w / (R_y * gamma_c)
        message: Касательное напряжение сравнивают с $R_s$, а не с $R_y$. || A shear stress is compared with $R_s$, not $R_y$.
  - check: ok_weld
    label: Прочность шва обеспечена || The weld is strong enough
    formula: u_weld <= with_overstress(1)
