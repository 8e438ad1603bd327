title: Длина прерывистого шва || Length of a stitch weld
topic: girder-joints
sources: [prasol-2019/4.38]
skill: girder-sizing
steps:
  - section: Двутавр и уголки || The I-beam and the angles
  - use: simple-span
    omit: [M_n]
  - use: girder-modulus
  - pick: beam
    label: Двутавр серии Б || I-beam of series B
    table: i_beams_parallel
    default: argmin(p.A for p in i_beams_parallel if p.series == 'normal' and p.Wx >= W_req)
    admissible:
      - rule: beam.series == 'normal'
        message: Двутавр берут из серии Б. || The beam comes from series B.
      - rule: beam.Wx >= less_overstress(W_req)
        message: Момент сопротивления двутавра не меньше требуемого. || The beam's modulus is at least the required one.
  - pick: angle
    label: Равнополочный уголок || Equal angle
    table: equal_angles
    default: argmin(p.A for p in equal_angles if between(p.b, 0.2 * beam.h, 0.25 * beam.h))
    admissible:
      - rule: between(angle.b, 0.18 * beam.h, 0.28 * beam.h)
        message: Полка уголка составляет примерно от 1/5 до 1/4 высоты двутавра. || The angle's leg is about 1/5 to 1/4 of the beam's depth.
  - use: girder-mass
    with: {A: beam.A + 2 * angle.A}
  - use: stitch-weld-flow
  - quantity: l_w_req
    label: Требуемая расчётная длина участка шва || Required effective length of a stitch
    unit: mm
    formula: N_w / (t_weld * R_s * gamma_c)
    hint: Приравняйте напряжение в участке шва его сопротивлению сдвигу. || Set the stress in a stitch equal to its shear strength.
    skill: girder-joints
    mistakes:
      - id: tensile-strength
        formula: N_w / (t_weld * R_y * gamma_c)
        message: "Шов работает на сдвиг: нужно $R_s$, а не $R_y$. || The weld is in shear: take $R_s$, not $R_y$."
  - pick: l_w
    label: Принятая расчётная длина участка шва || Adopted effective length of a stitch
    unit: mm
    default: round_up(max(l_w_req, 40 mm), 10 mm)
    skill: girder-joints
    admissible:
      - rule: l_w >= max(0.98 * less_overstress(l_w_req), 40 mm)
        message: Длина не меньше требуемой и не меньше 40 мм. || The length is at least the required one and at least 40 mm.
      - rule: l_w < beam.h
        message: Участок шва короче шага. || A stitch is shorter than the pitch.
