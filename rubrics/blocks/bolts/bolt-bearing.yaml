# An ordinary bolt with `n_s` shear planes. `t_sum` bears in the weaker direction, and `t_other` in the opposite one.
params: {d_bolt: mm, R_bs: MPa, R_bp: MPa, gamma_b: 1, n_s: 1, t_sum: mm, t_other: mm}
skill: bolts
steps:
  - quantity: A_b
    label: Площадь сечения стержня болта || Area of the bolt's shank
    unit: cm^2
    formula: row(bolt_areas, d_bolt).Ab
    key: false
    mistakes:
      - id: thread-area
        formula: row(bolt_areas, d_bolt).Abn
        message: Болт срезается по гладкой части стержня, а не по резьбе. || The bolt shears through its plain shank, not its thread.
      - id: hole-for-bolt
        since: 2
        formula: pi * (d_bolt + 3 mm)^2 / 4
        message: "Срезается стержень болта: нужен его диаметр, а не диаметр отверстия. || The bolt's shank shears: its diameter is needed, not the hole's."
  - quantity: N_bs
    label: Несущая способность болта на срез || Shear resistance of a bolt
    unit: kN
    formula: R_bs * gamma_b * A_b * n_s
    hint: Сосчитайте плоскости, по которым соединяемые элементы сдвигаются друг по другу. || Count the planes on which the joined parts slide on each other.
    mistakes:
      - id: single-shear
        when: n_s == 2
        formula: R_bs * gamma_b * A_b
        message: Болт срезается по обе стороны среднего листа. || The bolt shears on both sides of the middle plate.
      - id: double-shear
        when: n_s == 1
        formula: 2 * R_bs * gamma_b * A_b
        message: Между двумя элементами только одна плоскость среза. || Two parts have only one shear plane between them.
      - id: thread-area
        formula: R_bs * gamma_b * row(bolt_areas, d_bolt).Abn * n_s
        message: Болт срезается по гладкой части стержня, а не по резьбе. || The bolt shears through its plain shank, not its thread.
      - id: no-joint-factor
        when: gamma_b != 1
        formula: R_bs * A_b * n_s
        message: Не учтён коэффициент $\gamma_b$. || The factor $\gamma_b$ is left out.
  - quantity: N_bp
    label: Несущая способность болта на смятие || Bearing resistance of a bolt
    unit: kN
    formula: R_bp * gamma_b * d_bolt * t_sum
    hint: Нужна наименьшая суммарная толщина элементов, сминаемых в одном направлении. || Take the least total thickness of the parts that bear in one direction.
    mistakes:
      - id: thicker-side
        when: t_other > t_sum
        formula: R_bp * gamma_b * d_bolt * t_other
        message: Первой сминается сторона с меньшей суммарной толщиной. || The side with the smaller total thickness is crushed first.
      - id: whole-grip
        formula: R_bp * gamma_b * d_bolt * (t_sum + t_other)
        message: Складывают толщины только тех элементов, которые давят на болт в одну сторону. || Add only the parts that push the bolt the same way.
      - id: hole-for-bolt
        since: 2
        formula: R_bp * gamma_b * (d_bolt + 2 mm) * t_sum
        message: Смятие считают по диаметру стержня болта, а не отверстия. || Bearing is worked on the diameter of the bolt's shank, not of its hole.
      - id: hole-for-bolt
        since: 2
        formula: R_bp * gamma_b * (d_bolt + 3 mm) * t_sum
        message: Смятие считают по диаметру стержня болта, а не отверстия. || Bearing is worked on the diameter of the bolt's shank, not of its hole.
      - id: no-joint-factor
        when: gamma_b != 1
        formula: R_bp * d_bolt * t_sum
        message: Не учтён коэффициент $\gamma_b$. || The factor $\gamma_b$ is left out.
      - id: curved-bearing-area
        since: 2
        formula: R_bp * gamma_b * pi * d_bolt * t_sum / 2
        message: Площадь смятия — проекция стержня на диаметр. || The bearing area is the shank's projection on the diameter.
      - id: shank-area
        since: 2
        formula: R_bp * gamma_b * A_b
        message: Смятие идёт по площади $d\,\Sigma t$, а не по сечению болта. || Bearing acts on the area $d\,\Sigma t$, not on the bolt's section.
  - quantity: N_b
    label: Несущая способность одного болта || Resistance of one bolt
    unit: kN
    formula: min(N_bs, N_bp)
    mistakes:
      - id: larger-resistance
        formula: max(N_bs, N_bp)
        message: Соединение разрушается по более слабому из двух условий. || The joint fails by the weaker of the two conditions.
      - id: resistances-added
        formula: N_bs + N_bp
        message: Срез и смятие — два разных вида разрушения; их не складывают. || Shear and bearing are two ways to fail; they do not add.
