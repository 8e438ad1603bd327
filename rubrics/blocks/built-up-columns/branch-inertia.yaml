# Two equal branches with their axes `b` apart.
params: {A: cm^2, A_b: cm^2, I_b: cm^4, b: cm}
skill: steel-section
steps:
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: 2 * (I_b + A_b * (b / 2)^2)
    hint: Перенесите момент инерции каждого профиля с его собственной оси на ось сечения. || Carry each profile's second moment from its own axis to the section's.
    mistakes:
      - id: transfer-left-out
        formula: 2 * I_b
        message: Нет слагаемого за перенос осей. || The parallel-axis term is missing.
      - id: whole-distance
        formula: 2 * (I_b + A_b * b^2)
        message: От оси сечения до оси профиля — половина расстояния между профилями. || A profile's axis is half the spacing away from the section's.
      - id: one-profile
        formula: I_b + A_b * (b / 2)^2
        message: Учтён только один профиль из двух. || Only one of the two profiles is counted.
      - id: own-inertia-left-out
        since: 2
        formula: 2 * A_b * (b / 2)^2
        message: Учтён только перенос осей; нужны и собственные моменты инерции профилей. || Only the parallel-axis term is counted; the profiles' own moments are needed too.
  - use: column-radius
    with: {I: I_y}
    suffix: _y
    sub: y
    of: ось $y$ || axis $y$
