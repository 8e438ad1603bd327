# Forces per unit length on the bolts between the top angles and the web, `e_bolt` below the angles' heels.
params: {Q: kN, S_f: cm^3, I_x: cm^4, F: kN, b_loc: mm, t_f: mm, e_bolt: mm, gamma_loc: {unit: 1, default: 1}}
steps:
  - use: shear-flow
    with: {local: yes, t_f: e_bolt + t_f}
    change:
      l_loc:
        key: true
        hint: Давление расходится под углом 45° от верха пояса до линии болтов. || The pressure spreads at 45° from the top of the flange down to the bolt line.
