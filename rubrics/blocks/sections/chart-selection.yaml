# The lightest profile by the selection chart. k is the largest bending stress per unit moment, and alpha the angle of the
# moment's plane to the web. The caller's `skew` says that the table's axes are not principal, as in a Z-section.
params:
  M: kN*m
  R: MPa
  alpha: deg
  profiles: any
  skew: {default: no}
  skew_k: {default: 0}
  axial: {default: no}
  e: {unit: cm, default: 1 m}
skill: profile-chart
steps:
  - let: symmetric_k(p)
    formula: cos(alpha) / p.Wx + sin(alpha) / p.Wy
  - let: bending_k(p)
    formula: if(skew, skew_k(p), symmetric_k(p))
  - let: whole_k(p)
    formula: if(axial, bending_k(p) + 1 / (p.A * e), bending_k(p))
  - quantity: k_adm
    label: Допускаемое напряжение на единицу момента || Allowable stress per unit moment
    symbol: '[k]'
    unit: 1/cm^3
    formula: R / M
  - let: lightest
    formula: argmin(p.A for p in profiles if whole_k(p) <= k_adm)
  - pick: chosen
    label: Профиль по графику || Profile from the chart
    table: profiles
    default: lightest
    admissible:
      - rule: whole_k(chosen) <= with_overstress(k_adm)
        message: У этого профиля отрезок на луче длиннее $R/M$, то есть напряжение выше допускаемого. || This profile's length on the ray exceeds $R/M$, so its stress is above the allowable one.
      - rule: chosen.A <= lightest.A
        message: Подходит и более лёгкий профиль. || A lighter profile will do.
  - quantity: k
    label: Напряжение изгиба на единицу момента в этом профиле || Bending stress per unit moment in that profile
    unit: 1/cm^3
    note: Уточните расчётом то, что показал график. || Calculate what the chart has shown.
    formula: bending_k(chosen)
    mistakes:
      - id: sine-and-cosine-swapped
        when: not skew
        formula: sin(alpha) / chosen.Wx + cos(alpha) / chosen.Wy
        message: "Перепутаны пары: угол отсчитан от оси $y$, поэтому косинус идёт с $W_x$, а синус — с $W_y$. || The pairs are crossed: the angle is measured from the axis $y$, so the cosine goes with $W_x$ and the sine with $W_y$."
      - id: weak-axis-left-out
        when: not skew
        formula: cos(alpha) / chosen.Wx
        message: Не учтён изгиб относительно слабой оси. || Bending about the weak axis is left out.
      - id: plane-bending
        since: 2
        formula: 1 / chosen.Wx
        when: not skew
        message: "Изгиб косой: учитывают моменты относительно обеих осей. || The bending is oblique: the moments about both axes count."
      - id: stresses-as-vectors
        since: 2
        formula: sqrt((cos(alpha) / chosen.Wx)^2 + (sin(alpha) / chosen.Wy)^2)
        when: not skew
        message: Оба напряжения направлены вдоль оси балки и складываются алгебраически. || Both stresses act along the beam, so they add algebraically.
      - id: product-of-inertia-left-out
        since: 2
        formula: cos(alpha) * chosen.h / (2 * chosen.Ix) + sin(alpha) * (chosen.b - chosen.s / 2) / chosen.Iy
        when: skew
        message: "Оси зетового профиля не главные: нужен и центробежный момент инерции. || A Z-section's axes are not principal: its product of inertia is needed too."
  - quantity: k_N
    when: axial
    label: Слагаемое от продольной силы || Term of the axial force
    unit: 1/cm^3
    formula: 1 / (chosen.A * e)
  - quantity: sigma
    label: Наибольшее нормальное напряжение (модуль) || Largest normal stress (magnitude)
    unit: MPa
    formula: if(axial, (k + k_N) * M, k * M)
    mistakes:
      - {id: axial-term-left-out, when: axial, formula: k * M, message: Не учтено слагаемое от продольной силы. || The term of the axial force is left out.}
  - {check: ok, label: Прочность по нормальным напряжениям обеспечена || The normal stress is within the allowable one, formula: sigma <= with_overstress(R), required: true}
  # Lets a task keep the next lighter profile clear of the limit.
  - let: near_miss
    export: true
    formula: any(p.A < chosen.A and whole_k(p) < 1.03 * k_adm for p in profiles)
