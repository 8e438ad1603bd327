# The process is 'automatic' or 'manual'. Steels from C345 up are low-alloy.
params: {process: {unit: any, default: "'automatic'"}, low_alloy: any, cold: {unit: any, default: no}}
skill: fillet-welds
steps:
  - pick: consumable
    when: process == 'automatic'
    label: Сварочная проволока || Welding wire
    options: {Sv-08A: Св-08А || Sv-08A, Sv-08GA: Св-08ГА || Sv-08GA, Sv-10GA: Св-10ГА || Sv-10GA, Sv-10NMA: Св-10НМА || Sv-10NMA}
    default: if(low_alloy, 'Sv-10GA', 'Sv-08GA')
    admissible:
      # The table lists Sv-08GA for either kind of steel. The statement includes the part wires or electrodes.
      - rule: consumable == 'Sv-08GA' or if(low_alloy, consumable != 'Sv-08A', consumable == 'Sv-08A')
        message: Проволока соответствует прочности стали по таблице материалов для сварки. || The wire matches the steel's strength in the table of consumables.
  - pick: consumable
    when: process == 'manual'
    label: Тип электрода || Electrode type
    options: {E42: Э42 || E42, E42A: Э42А || E42A, E46: Э46 || E46, E46A: Э46А || E46A, E50: Э50 || E50, E50A: Э50А || E50A}
    default: if(low_alloy, if(cold, 'E50A', 'E50'), if(cold, 'E42A', 'E42'))
    admissible:
      - rule: if(low_alloy, consumable == 'E50' or consumable == 'E50A', consumable != 'E50' and consumable != 'E50A')
        message: Электрод соответствует прочности стали по таблице материалов для сварки. || The electrode matches the steel's strength in the table of consumables.
      - rule: not cold or consumable == 'E42A' or consumable == 'E46A' or consumable == 'E50A'
        message: В холодном районе нужны электроды повышенной пластичности, с буквой А. || A cold region needs the more ductile electrodes, marked A.
