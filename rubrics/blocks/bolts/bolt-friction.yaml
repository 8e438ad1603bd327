# One friction plane of a pretensioned bolt. An example passes A_bn in place of the look-up.
params: {d_bolt: mm, R_bun: MPa, mu_fr: 1, gamma_h: 1, gamma_b: {unit: 1, default: 1}}
skill: friction-bolts
steps:
  - quantity: A_bn
    label: Площадь сечения болта по резьбе || Area of the bolt at its thread
    unit: cm^2
    formula: row(bolt_areas, d_bolt).Abn
    mistakes:
      - id: shank-area
        formula: row(bolt_areas, d_bolt).Ab
        message: Натянутый болт рвётся по резьбе, поэтому нужна площадь нетто. || A tensioned bolt breaks at its thread, so take the net area.
  - quantity: R_bh
    label: Расчётное сопротивление болта растяжению || Design tensile strength of a bolt
    unit: MPa
    formula: 0.7 * R_bun
    mistakes:
      - id: tensile-strength
        formula: R_bun
        message: Это временное сопротивление; расчётное составляет лишь его часть. || That is the ultimate strength; the design strength is only a part of it.
  - quantity: Q_bh
    label: Несущая способность одной плоскости трения болта || Slip resistance of one bolt on one friction plane
    unit: kN
    formula: R_bh * gamma_b * A_bn * mu_fr / gamma_h
    hint: Сила трения равна натяжению болта, умноженному на коэффициент трения. || The friction force is the bolt's tension times the friction coefficient.
    mistakes:
      - id: no-reliability-factor
        formula: R_bh * gamma_b * A_bn * mu_fr
        message: Не учтён коэффициент надёжности $\gamma_h$. || The reliability factor $\gamma_h$ is left out.
      - id: multiplied-by-factor
        formula: R_bh * gamma_b * A_bn * mu_fr * gamma_h
        message: "Коэффициент надёжности снижает несущую способность: на него делят. || The reliability factor lowers the resistance: divide by it."
      - id: no-friction
        formula: R_bh * gamma_b * A_bn / gamma_h
        message: "Сдвиг воспринимает трение, а не сам болт: нужен коэффициент трения. || Friction carries the shear, not the bolt itself: the friction coefficient is missing."
      - id: two-planes
        formula: 2 * R_bh * gamma_b * A_bn * mu_fr / gamma_h
        message: Здесь нужна одна плоскость трения; их число учитывают позже. || One friction plane is wanted here; their number comes in later.
      - id: shank-area
        since: 2
        formula: R_bh * gamma_b * pi * d_bolt^2 / 4 * mu_fr / gamma_h
        message: Натяжение болта считают по площади сечения по резьбе. || A bolt's pretension comes from its area at the thread.
