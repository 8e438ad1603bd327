params: {N: kN, B_pl: mm, f_cd: MPa, psi_most: 1, psi_aim: 1}
skill: column-bases
steps:
  - pick: psi
    label: Коэффициент повышения прочности бетона при смятии || Bearing factor of the concrete
    unit: 1
    admissible:
      - rule: between(psi, 1, psi_most)
        message: Коэффициент — от 1 до 1,5; больше, до 2,5, — только если это подтверждают площади фундамента и плиты. || The factor is 1 to 1.5; more, up to 2.5, only where the areas of the foundation and the plate support it.
        loose: true
    default: psi_aim
  - use: base-length
