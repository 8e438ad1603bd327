# Length of each of `welds` side fillet welds that share a force, with 10 mm for the ends.
params: {F: kN, k_f: mm, beta_w: 1, R_w: MPa, welds: {unit: 1, default: 1}, gamma_c: {unit: 1, default: 1}}
skill: weld-groups
steps:
  - use: weld-limits
  - quantity: l_w_req
    symbol: l_{w,тр} || l_{w,req}
    label: Требуемая расчётная длина шва || Required effective length of the weld
    unit: cm
    formula: F / (welds * beta_w * k_f * R_w * gamma_c)
    note: Без добавки на концы шва. || Without the allowance for the ends.
    mistakes:
      - id: beta-left-out
        formula: F / (welds * k_f * R_w * gamma_c)
        when: beta_w != 1
        message: Расчётная толщина шва — не катет, а $\beta k_f$. || The design throat is $\beta k_f$, not the leg.
      - id: one-weld
        formula: F / (beta_w * k_f * R_w * gamma_c)
        when: welds > 1
        message: Сила делится между швами. || The welds share the force.
      - id: allowance-included
        since: 2
        formula: F / (welds * beta_w * k_f * R_w * gamma_c) + 10 mm
        message: Здесь нужна расчётная длина, без добавки на концы. || The effective length is asked for, without the allowance for the ends.
  - let: shortest
    formula: max(l_w_req, 4 * k_f, 40 mm) + 10 mm
  - pick: l_w
    label: Принятая длина шва || Adopted length of the weld
    unit: mm
    admissible:
      - rule: l_w >= max(less_overstress(l_w_req), 4 * k_f, 40 mm) + 10 mm - 1 mm
        message: Расчётная длина не меньше требуемой, четырёх катетов и 40 мм; к ней добавляют 10 мм на концы. || The effective length is at least the required one, four legs and 40 mm; 10 mm is added for the ends.
      - rule: less_overstress(l_w_req) <= 1.02 * greatest_length(beta_w, k_f)
        since: 2
        message: Расчётная длина флангового шва не больше $85\beta k_f$; если нужна большая, увеличьте катет. || A side weld's effective length is at most $85\beta k_f$; if more is required, enlarge the leg.
      - rule: l_w <= max(greatest_length(beta_w, k_f) + 10 mm, shortest + 10 mm)
        message: Фланговый шов длиннее $85\beta k_f$ работает не всей длиной. || A side weld longer than $85\beta k_f$ does not work over its whole length.
        loose: true
    default: round_up(shortest, 10 mm)
