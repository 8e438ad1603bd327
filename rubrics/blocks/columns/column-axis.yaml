# Slenderness about one axis.
params: {l_ef: m, i: cm, l: {unit: m, default: l_ef}}
skill: column-stability
steps:
  - quantity: lambda
    label: Гибкость || Slenderness
    unit: 1
    formula: l_ef / i
    hint: Расчётную длину и радиус инерции берите для одной оси и в одних единицах. || Take the effective length and the radius of gyration for the same axis and in the same units.
    mistakes:
      - id: actual-length
        formula: l / i
        when: l != l_ef
        message: "Взята не та длина: нужна расчётная, и именно для этой оси. || That takes another length: the effective one is needed, and for this very axis."
