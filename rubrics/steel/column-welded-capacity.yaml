title: Несущая способность сварной колонны || Capacity of a welded column
topic: solid-columns
sources: [prasol-2019/5.14]
steps:
  - use: square-column
  - use: column-length
  - use: solid-column-capacity
    with: {l_ef_x: l_ef, l_ef_y: l_ef}


  - section: Поясные швы || Flange welds
    skill: fillet-welds
  - use: weld-factors
    with: {process: "'manual'", consumable: "'E42A'"}
  - use: weld-plane
  - use: column-fillets
    with: {N: N_u, S: S_f, I: I_x}
  - check: ok_weld
    label: Прочность поясных швов обеспечена || The flange welds are strong enough
    formula: k_f_req <= with_overstress(k_f)
