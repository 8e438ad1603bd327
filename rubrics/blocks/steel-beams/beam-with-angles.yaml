# A rolled I with an equal angle butt-welded by its toe to each edge of the top flange: tops flush, free leg down.
params: {beam: any, angle: any}
skill: steel-section
steps:
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: beam.A + 2 * angle.A
    mistakes:
      - id: one-angle
        formula: beam.A + angle.A
        message: Уголков два. || There are two angles.
  - quantity: y_angle
    label: Расстояние от оси двутавра до центра тяжести уголка || Height of an angle's centroid above the I-beam's axis
    symbol: y_L
    unit: cm
    formula: beam.h / 2 - angle.z0
    key: false
    mistakes:
      - id: centroid-above-the-flange
        since: 2
        formula: beam.h / 2 + angle.z0
        message: Центр тяжести уголка лежит ниже верха двутавра. || The angle's centroid is below the top of the I-beam.
      - id: centroid-at-mid-leg
        since: 2
        formula: (beam.h - angle.b) / 2
        message: "Центр тяжести уголка лежит не посередине полки: возьмите $z_0$. || An angle's centroid is not at the middle of its leg: take $z_0$."
  - quantity: y_0
    label: Смещение центра тяжести от оси двутавра || Height of the centroid above the I-beam's axis
    unit: cm
    formula: 2 * angle.A * y_angle / A
    hint: Статический момент относительно оси двутавра дают только уголки. || Only the angles have a first moment about the I-beam's axis.
    mistakes:
      - id: one-angle
        formula: angle.A * y_angle / A
        message: Уголков два. || There are two angles.
      - id: beam-area
        formula: 2 * angle.A * y_angle / beam.A
        message: Делить нужно на площадь всего сечения. || Divide by the area of the whole section.
  - quantity: I_x
    label: Момент инерции сечения || Second moment of area
    unit: cm^4
    formula: beam.Ix + beam.A * y_0^2 + 2 * (angle.Ix + angle.A * (y_angle - y_0)^2)
    mistakes:
      - id: about-beam-axis
        formula: beam.Ix + 2 * (angle.Ix + angle.A * y_angle^2)
        message: Момент инерции взят относительно оси двутавра, а не общего центра тяжести. || That is about the I-beam's axis, not the common centroid.
      - id: no-beam-shift
        formula: beam.Ix + 2 * (angle.Ix + angle.A * (y_angle - y_0)^2)
        message: Не учтён переносный момент двутавра. || The I-beam's parallel-axis term is missing.
      - id: transfer-terms-left-out
        since: 2
        formula: beam.Ix + 2 * angle.Ix
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
      - id: angles-from-beam-axis
        since: 2
        formula: beam.Ix + beam.A * y_0^2 + 2 * (angle.Ix + angle.A * y_angle^2)
        message: Расстояние до уголков отсчитывают от новой центральной оси. || The angles' distance is measured from the new central axis.
  - quantity: W_min
    label: Наименьший момент сопротивления || Least section modulus
    symbol: W_{\min}
    unit: cm^3
    formula: I_x / (beam.h / 2 + y_0)
    mistakes:
      - id: nearer-fibre
        formula: I_x / (beam.h / 2 - y_0)
        message: Наименьший момент сопротивления даёт самое удалённое, нижнее волокно. || The farthest fibre, at the bottom, gives the least modulus.
  - quantity: S_angle
    label: Статический момент одного уголка || First moment of one angle
    symbol: S_L
    unit: cm^3
    formula: angle.A * (y_angle - y_0)
    mistakes:
      - id: about-beam-axis
        formula: angle.A * y_angle
        message: Плечо отсчитывают от нейтральной оси всего сечения. || The lever arm is measured from the whole section's neutral axis.
      - id: both-angles
        formula: 2 * angle.A * (y_angle - y_0)
        message: Каждый шов удерживает один уголок. || Each weld holds one angle.
