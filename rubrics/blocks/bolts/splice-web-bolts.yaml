# The worst bolt on one side of a web splice. Forces and the resistance `N_b` are for one of a bolt's `planes`.
params: {M_w: kN*m, Q: kN, n_rows: 1, n: 1, rho_max: cm, planes: {unit: 1, default: 1}, N_b: kN, gamma_c: 1}
skill: splices
steps:
  - use: bolt-row
  - let: lines
    formula: if(planes == 1, n_rows, n_rows * planes)
  - quantity: N_Q
    label: Усилие в болте от поперечной силы || Bolt force from the shear
    unit: kN
    formula: Q / (lines * n)
    hint: Поперечная сила делится поровну между болтами по одну сторону от стыка. || The bolts on one side of the joint share the shear equally.
    mistakes:
      - id: whole-bolt
        when: planes > 1
        formula: Q / (n_rows * n)
        message: Силу делят между всеми вертикальными рядами и всеми плоскостями трения. Проверьте, сколько тех и других. || The force is shared by all the vertical rows and all the friction planes. Check how many there are of each.
      - id: one-row
        when: n_rows > 1 and n_rows != planes
        formula: Q / (planes * n)
        message: Учтён только один вертикальный ряд. || Only one vertical row is counted.
      - id: both-sides
        formula: Q / (2 * lines * n)
        message: Всю силу передают болты каждой стороны стыка, поэтому считают болты только одной стороны. || Each side's bolts pass the whole force, so count one side only.
  - quantity: N_M
    label: Усилие в крайнем болте от момента || Force on the outermost bolt from the moment
    unit: kN
    formula: M_w * rho_max / (lines * sum_rho2)
    hint: Усилия от момента пропорциональны расстояниям болтов от оси балки. || The forces from the moment are proportional to the bolts' distances from the girder's axis.
    mistakes:
      - id: whole-bolt
        when: planes > 1
        formula: M_w * rho_max / (n_rows * sum_rho2)
        message: Момент делят между всеми вертикальными рядами и всеми плоскостями трения. Проверьте, сколько тех и других. || The moment is shared by all the vertical rows and all the friction planes. Check how many there are of each.
      - id: one-row
        when: n_rows > 1 and n_rows != planes
        formula: M_w * rho_max / (planes * sum_rho2)
        message: Учтён только один вертикальный ряд. || Only one vertical row is counted.
      - id: half-distance
        formula: M_w * rho_max / (2 * lines * sum_rho2)
        message: Берут расстояние между крайними болтами, а не до оси, и считают ряды только с одной стороны стыка. Проверьте и то и другое. || Take the distance between the outermost bolts, not to the axis, and count the rows on one side of the joint only. Check both.
      - id: moment-shared-equally
        since: 2
        formula: M_w / (lines * rho_max * floor(n / 2))
        message: Усилия в болтах растут с расстоянием от оси; крайний нагружен больше всех. || The bolts' forces grow with the distance from the axis; the outermost has the most.
      - id: outer-pair-only
        since: 2
        formula: M_w / (lines * rho_max)
        message: Момент воспринимают все болты ряда, а не только крайние. || All the bolts of a row resist the moment, not only the outermost.
  - quantity: N_bolt
    label: Равнодействующее усилие в крайнем болте || Resultant force on the outermost bolt
    symbol: N
    unit: kN
    formula: sqrt(N_Q^2 + N_M^2)
    mistakes:
      - id: plain-sum
        formula: N_Q + N_M
        message: Усилие от поперечной силы вертикально, от момента — горизонтально; их складывают геометрически. || The force from the shear is vertical and that from the moment horizontal; they add as vectors.
  - use: bolt-check
