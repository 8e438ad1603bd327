params: {M: kN*m, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: girder-sizing
steps:
  - quantity: W_req
    label: Требуемый момент сопротивления || Required section modulus
    unit: cm^3
    formula: M / (R_y * gamma_c)
    hint: Приравняйте напряжение в крайнем волокне расчётному сопротивлению. || Set the stress in the extreme fibre equal to the design strength.
    mistakes:
      - id: no-service-factor
        when: gamma_c != 1
        formula: M / R_y
        message: Не учтён коэффициент условий работы. || The service factor is left out.
      - id: shear-strength
        formula: M / (0.58 * R_y * gamma_c)
        message: Изгиб рассчитывают по $R_y$, а не по $R_s$. || Bending is designed with $R_y$, not $R_s$.
      - id: plastic-reserve
        since: 2
        formula: M / (1.12 * R_y * gamma_c)
        message: Здесь расчёт упругий, без коэффициента развития пластических деформаций. || This is the elastic stage, with no factor for yielding.
