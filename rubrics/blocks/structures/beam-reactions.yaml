# The reactions of the beam of variants/blocks/beam.yaml under a downward force, a clockwise couple and a downward distributed load.
# It exports all that acts on the beam, in the form that beam-diagrams takes. A unit state passes loads of other dimensions.
params: {scheme: any, z: any, z_A: m, z_B: m, z_H: m, F_down: any, z_F: m, M_cw: any, z_M: m, q_down: any, z_q1: m, z_q2: m}
skill: reactions
steps:
  - section: Опорные реакции || Reactions
    note: Реакции положительны, когда направлены вверх. || Reactions are positive upwards.
  - {let: is_clamped, formula: "scheme == 'cantilever' or scheme == 'hinged'"}
  # Clockwise moments about the point o: of the part of the distributed load that lies beyond z = edge, and of all the loads.
  - let: spread(o, edge)
    formula: q_down * (z_q2 - edge) * ((edge + z_q2) / 2 - o)
  - let: turning(o)
    formula: if(z_F == o, 0, F_down * (z_F - o)) + M_cw + spread(o, z_q1)
  - let: pivot
    formula: if(scheme == 'hinged', z_H, z_A)
  - let: counts(position)
    formula: scheme != 'hinged' or position > z_H
  - let: edge
    formula: if(counts(z_q1), z_q1, z_H)
  - let: of_load
    formula: if(counts(z_q2), spread(pivot, edge), 0)
  - let: of_all
    formula: if(counts(z_F), F_down * (z_F - pivot), 0) + if(counts(z_M), M_cw, 0) + of_load
  - quantity: R_B
    diagram: Q
    label: Реакция опоры $B$ || Reaction at $B$
    when: scheme != 'cantilever'
    unit: kN
    formula: of_all / (z_B - pivot)
    hint: Составьте уравнение моментов, в которое не входят другие реакции; если в балке есть шарнир — для части по одну сторону от него. || Take moments so that no other reaction enters; if the beam has a hinge, take them for the part on one side of it.
    mistakes:
      - id: couple-left-out
        when: M_cw != 0 and counts(z_M)
        formula: (of_all - M_cw) / (z_B - pivot)
        message: В уравнении моментов пропущена пара. Она входит в него, где бы ни была приложена. || The couple is missing from the moment equation. It enters wherever it is applied.
      - id: couple-sign
        when: M_cw != 0 and counts(z_M)
        formula: (of_all - 2 * M_cw) / (z_B - pivot)
        message: Пара вошла в уравнение моментов с обратным знаком. || The couple entered the moment equation with the wrong sign.
      - id: resultant-at-end
        when: q_down != 0 and counts(z_q2)
        formula: (of_all + q_down * (z_q2 - edge)^2 / 2) / (z_B - pivot)
        message: Равнодействующая распределённой нагрузки приложена посередине загруженной длины, а не на её конце. || The resultant of a distributed load acts at the middle of the loaded length, not at its end.
      - id: hinge-ignored
        when: scheme == 'hinged'
        formula: turning(z_A) / (z_B - z_A)
        message: Относительно заделки в уравнение входит и её момент. Начните с части балки правее шарнира. || Moments about the fixed end include its own couple. Start with the part of the beam to the right of the hinge.
      - id: intensity-as-force
        since: 2
        formula: (of_all - of_load + of_load * 1 m / (z_q2 - edge)) / (z_B - pivot)
        message: Распределённую нагрузку умножают на загруженную длину. || A distributed load is multiplied by the loaded length.
      - id: resultant-at-start
        since: 2
        formula: (of_all - q_down * (z_q2 - edge)^2 / 2) / (z_B - pivot)
        message: Равнодействующая равномерной нагрузки приложена посередине загруженной длины. || The resultant of a uniform load acts at the middle of the loaded length.
      - id: loads-shared-equally
        since: 2
        formula: (F_down + q_down * (z_q2 - z_q1)) / 2
        message: "Нагрузка несимметрична: опоры делят её не поровну. || The load is unsymmetric, so the supports do not share it equally."
      - id: arms-from-left-end
        since: 2
        formula: turning(0 m) / (z_B - z_A)
        when: z_A > 0
        message: Плечи отсчитывают от опоры, относительно которой берут моменты, а не от конца балки. || Arms are measured from the support that moments are taken about, not from the beam's end.
  - let: by_forces
    formula: F_down + q_down * (z_q2 - z_q1) - if(scheme == 'cantilever', 0, R_B)
  - quantity: R_A
    diagram: Q
    label: Реакция опоры $A$ || Reaction at $A$
    unit: kN
    formula: if(is_clamped, by_forces, -turning(z_B) / (z_B - z_A))
    also: [by_forces]
    mistakes:
      - id: intensity-as-force
        when: q_down != 0
        formula: by_forces - q_down * (z_q2 - z_q1 - 1 m)
        message: Интенсивность нагрузки не умножена на загруженную длину. || The load's intensity was not multiplied by the loaded length.
      - id: couple-left-out
        when: M_cw != 0 and not is_clamped
        formula: -(turning(z_B) - M_cw) / (z_B - z_A)
        message: В уравнении моментов пропущена пара. Она входит в него, где бы ни была приложена. || The couple is missing from the moment equation. It enters wherever it is applied.
      - id: couple-sign
        when: M_cw != 0 and not is_clamped
        formula: -(turning(z_B) - 2 * M_cw) / (z_B - z_A)
        message: Пара вошла в уравнение моментов с обратным знаком. || The couple entered the moment equation with the wrong sign.
      - id: couple-among-forces
        since: 2
        formula: by_forces + M_cw / 1 m
        when: is_clamped
        message: Пара в сумму проекций сил не входит. || A couple has no place in a sum of forces.
      - id: couple-among-forces
        since: 2
        formula: by_forces - M_cw / 1 m
        when: is_clamped
        message: Пара в сумму проекций сил не входит. || A couple has no place in a sum of forces.
  - let: by_moments
    formula: turning(z_A) - if(scheme == 'hinged', R_B * (z_B - z_A), 0)
  - quantity: M_A
    diagram: M
    label: Момент в заделке $A$, против часовой стрелки || Couple at the fixed end $A$, anticlockwise
    when: is_clamped
    unit: kN*m
    formula: by_moments
    also:
      - if(scheme == 'hinged', R_A * (z_H - z_A) + turning(z_H) - of_all, by_moments)
    mistakes:
      - id: couple-left-out
        when: M_cw != 0
        formula: by_moments - M_cw
        message: В уравнении моментов пропущена пара. Она входит в него, где бы ни была приложена. || The couple is missing from the moment equation. It enters wherever it is applied.
      - id: roller-left-out
        when: scheme == 'hinged'
        formula: turning(z_A)
        message: В уравнение моментов для всей балки входит и реакция опоры $B$. || The moment equation of the whole beam includes the reaction at $B$ too.
      - id: resultant-at-end
        since: 2
        formula: by_moments + q_down * (z_q2 - z_q1)^2 / 2
        message: Равнодействующая равномерной нагрузки приложена посередине загруженной длины. || The resultant of a uniform load acts at the middle of the loaded length.
      - id: resultant-at-end
        since: 2
        formula: by_moments - q_down * (z_q2 - z_q1)^2 / 2
        message: Равнодействующая равномерной нагрузки приложена посередине загруженной длины. || The resultant of a uniform load acts at the middle of the loaded length.
  - let: force(i)
    formula: if(z(i) == z_A, R_A, 0) + if(scheme == 'cantilever', 0, z(i) == z_B, R_B, 0) - if(z(i) == z_F, F_down, 0)
    export: true
  - let: couple(i)
    formula: if(z(i) == z_M, M_cw, 0) - if(is_clamped and z(i) == z_A, M_A, 0)
    export: true
  - let: load(j)
    formula: if(z(j) > z_q1 and z(j) <= z_q2, q_down, 0)
    export: true
