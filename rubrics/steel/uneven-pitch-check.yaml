title: Проверка болтов с чередующимся шагом || Checking bolts at an uneven pitch
topic: girder-joints
sources: [prasol-2019/4.36]
steps:
  - use: section-g4
    omit: [S_plate, S_x]
  - use: joint-loads
    with: {k_Q: 0.8}
    omit: [F]
  - use: shear-flow
  - quantity: N_bolt
    label: Усилие на один болт || Force on one bolt
    symbol: N
    skill: girder-joints
    unit: kN
    formula: T * (2 * a_1 + a_2) / 3
    hint: Найдите длину, через которую размещение повторяется, и число болтов на ней. || Find the length over which the layout repeats, and the bolts in it.
    mistakes:
      - id: long-pitch
        formula: T * a_2
        message: Усилие с большого шага воспринимают и соседние, чаще поставленные болты. || The closer bolts beside a long pitch share its force.
      - id: whole-group
        formula: T * (2 * a_1 + a_2)
        message: Это усилие на всю группу болтов. || That is the force on the whole group.
      - id: four-bolts
        formula: T * (2 * a_1 + a_2) / 4
        message: На повторяющемся участке болтов столько же, сколько шагов. || A repeating length has as many bolts as pitches.
      - id: end-bolt
        formula: T * (a_1 + a_2) / 2
        message: По условию болты группы нагружены поровну. || By the statement the bolts of a group share the force equally.
      - id: short-pitch
        since: 2
        formula: T * a_1
        message: Нагрузку собирают со всей группы и делят между её болтами. || The load is gathered over the whole group, and shared by its bolts.
  - section: Проверка болта || Checking the bolt
  - use: web-bolt
    with: {t_out: angle.t}
  - use: bolt-check
