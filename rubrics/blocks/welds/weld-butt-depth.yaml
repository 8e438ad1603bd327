# Depth of a lengthwise butt weld in shear. One seam takes the whole flow, on the safe side; sharing it is right too.
params: {Q: kN, S: cm^3, I: cm^4, R_s: MPa, t: mm, gamma_c: {unit: 1, default: 1}, seams: {unit: 1, default: 2}}
skill: butt-welds
steps:
  - quantity: t_weld_req
    symbol: t_{ш,тр} || t_{weld,req}
    label: Требуемая глубина проплавления || Required depth of the butt weld
    unit: cm
    formula: Q * S / (I * R_s * gamma_c)
    also:
      - Q * S / (seams * I * R_s * gamma_c)
    hint: Приравняйте касательное напряжение по формуле Журавского сопротивлению сдвигу. || Set the shear stress $QS/(It)$ equal to the shear strength.
    mistakes:
      - id: tensile-strength
        formula: 0.58 * Q * S / (I * R_s * gamma_c)
        message: "Шов работает на сдвиг: нужно $R_s$, а не $R_y$. || The weld is in shear: use $R_s$, not $R_y$."
  - pick: t_weld
    symbol: t_{ш} || t_{weld}
    label: Принятая глубина проплавления || Adopted depth of the butt weld
    unit: mm
    note: Мельче 3 мм шов обычно не делают. || A weld is seldom made shallower than 3 mm.
    admissible:
      - rule: t_weld >= less_overstress(t_weld_req)
        message: Глубина проплавления не меньше требуемой. || The depth is at least the required one.
      - rule: t_weld <= t
        message: Шов не может быть толще соединяемых кромок. || The weld cannot be thicker than the edges that it joins.
    default: max(round_up(t_weld_req, 1 mm), 3 mm)
