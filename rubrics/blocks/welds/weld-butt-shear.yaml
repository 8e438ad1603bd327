# A lengthwise butt weld, `t` thick in all, that holds the part with the first moment `S`. `filled` is the welded share of a stitched seam.
params: {Q: kN, S: cm^3, I: cm^4, t: mm, R_s: MPa, filled: {unit: 1, default: 1}, gamma_c: {unit: 1, default: 1}}
skill: butt-welds
steps:
  - quantity: tau_weld
    symbol: \tau_w
    label: Касательное напряжение в шве || Shear stress in the weld
    unit: MPa
    formula: if(filled == 1, Q * S / (I * t), Q * S / (I * t * filled))
    hint: Нужен статический момент части сечения по одну сторону от шва. || Take the first moment of the part on one side of the weld.
    mistakes:
      - id: stitches-ignored
        formula: Q * S / (I * t)
        when: filled < 1
        message: Прерывистый шов несёт сдвиг и с незаваренных промежутков. || A stitch also carries the shear of the gap beside it.
  - quantity: u_weld
    symbol: u_w
    label: Коэффициент использования шва || Utilisation of the weld
    unit: 1
    formula: tau_weld / (R_s * gamma_c)
    mistakes:
      - id: tensile-strength
        formula: 0.58 * tau_weld / (R_s * gamma_c)
        message: "Шов работает на сдвиг: нужно $R_s$, а не $R_y$. || The weld is in shear: use $R_s$, not $R_y$."
  - check: ok_weld
    label: Прочность шва обеспечена || The weld is strong enough
    formula: u_weld <= with_overstress(1)
