# Which section of a fillet weld governs. In a cold region the strengths take the factors of clause 11.2*.
params: {beta_f: 1, beta_z: 1, R_wf: MPa, R_un: MPa, cold: {unit: any, default: no}}
skill: fillet-welds
steps:
  - quantity: R_wz
    label: Расчётное сопротивление границы сплавления || Design strength of the fusion boundary
    unit: MPa
    formula: 0.45 * R_un
    hint: "Граница сплавления проходит по основному металлу: её прочность зависит от $R_{un}$. || The fusion boundary runs through the parent metal, so its strength follows $R_{un}$."
    mistakes:
      - id: shear-factor
        formula: 0.58 * R_un
        message: Множитель 0,58 относится к сопротивлению сдвигу $R_s$. || The factor 0.58 belongs to the shear strength $R_s$.
      - id: service-factor-too-early
        since: 2
        when: cold
        formula: 0.85 * 0.45 * R_un
        message: Коэффициент $\gamma_{wz}$ входит не в $R_{wz}$, а в прочность шва $(\beta R)_z$. || The factor $\gamma_{wz}$ belongs not to $R_{wz}$ but to the weld's strength $(\beta R)_z$.
  - quantity: gamma_wf
    label: Коэффициент условий работы металла шва || Service factor of the weld metal
    unit: 1
    formula: if(R_wf <= 185 MPa, 0.85, 1)
    key: false
    when: cold
  - let: metal
    formula: if(cold, R_wf * gamma_wf, R_wf)
  - let: boundary
    formula: if(cold, R_wz * 0.85, R_wz)
  - quantity: beta_R_wf
    label: Прочность шва по металлу шва || Strength through the weld metal
    symbol: (\beta R)_f
    unit: MPa
    formula: beta_f * metal
    key: false
    mistakes:
      - id: warm-region
        when: cold
        formula: beta_f * R_wf
        message: Не учтён коэффициент условий работы шва в холодном районе. || The weld's service factor for a cold region is missing.
      - id: factors-swapped
        since: 2
        formula: beta_z * metal
        message: Для металла шва нужен коэффициент $\beta_f$. || The weld metal takes the factor $\beta_f$.
  - quantity: beta_R_wz
    label: Прочность шва по границе сплавления || Strength along the fusion boundary
    symbol: (\beta R)_z
    unit: MPa
    formula: beta_z * boundary
    key: false
    mistakes:
      - id: warm-region
        when: cold
        formula: beta_z * R_wz
        message: Не учтён коэффициент условий работы шва в холодном районе. || The weld's service factor for a cold region is missing.
      - id: factors-swapped
        since: 2
        formula: beta_f * boundary
        message: Для границы сплавления нужен коэффициент $\beta_z$. || The fusion boundary takes the factor $\beta_z$.
  - choice: weld_section
    label: Расчётное сечение шва || Governing section of the weld
    options: {metal: по металлу шва || weld metal, fusion: по границе сплавления || fusion boundary}
    formula: smallest('metal', beta_R_wf, 'fusion', beta_R_wz)
    hint: Шов разрушается там, где произведение $\beta R$ меньше. || The weld fails where the product $\beta R$ is the smaller.
  - let: beta_R
    formula: match(weld_section, 'metal', beta_R_wf, 'fusion', beta_R_wz)
    export: true
  - let: beta_w
    formula: match(weld_section, 'metal', beta_f, 'fusion', beta_z)
    export: true
  - let: R_w
    formula: match(weld_section, 'metal', metal, 'fusion', boundary)
    export: true
