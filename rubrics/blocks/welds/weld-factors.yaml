# The process is 'automatic' (boat position, 3 to 5 mm wire, legs up to 16 mm) or 'manual'; neither's factors vary with the leg.
# The consumable is a key of weld-metal, such as 'Sv-08GA' or 'E42'.
params: {process: {unit: any, default: "'automatic'"}, consumable: any}
skill: fillet-welds
steps:
  - let: factors
    formula: row(weld_beta, if(process == 'manual', 'manual-or-thin-wire', 'automatic-wire-3-5-boat'))
  - let: other
    formula: row(weld_beta, if(process == 'manual', 'automatic-wire-3-5-boat', 'manual-or-thin-wire'))
  - quantity: beta_f
    label: Коэффициент проплавления по металлу шва || Penetration factor for the weld metal
    unit: 1
    formula: factors.beta_f_3_8
    hint: Строку таблицы определяет способ сварки. || The welding process sets the row of the table.
    mistakes:
      - id: other-process
        formula: other.beta_f_3_8
        message: Это значение для другого способа сварки. || That value is for another process.
  - quantity: beta_z
    label: Коэффициент проплавления по границе сплавления || Penetration factor for the fusion boundary
    unit: 1
    formula: factors.beta_z_3_8
    mistakes:
      - id: other-process
        formula: other.beta_z_3_8
        message: Это значение для другого способа сварки. || That value is for another process.
  - quantity: R_wf
    label: Расчётное сопротивление металла шва || Design strength of the weld metal
    unit: MPa
    formula: row(weld_metal, consumable).Rwf
    mistakes:
      - id: characteristic-strength
        formula: row(weld_metal, consumable).Rwun
        message: Это нормативное сопротивление, а нужно расчётное. || That is the characteristic strength, not the design one.
