# The flanges and the web of a splice share the moment by their inertia; `h_f` is the lever arm of the flange forces.
params: {M: kN*m, I_x: cm^4, I_f: cm^4, h_f: cm, t_cover: {unit: mm, default: 0 mm}, area_share: {unit: 1, default: 0}}
skill: splices
steps:
  - quantity: M_f
    label: Момент, воспринимаемый поясами || Moment carried by the flanges
    unit: kN*m
    formula: M * I_f / I_x
    hint: Пояса и стенка изгибаются с одной кривизной, поэтому делят момент пропорционально моментам инерции. || Flanges and web bend to one curvature, so they share the moment by their inertia.
    mistakes:
      - id: whole-moment
        formula: M
        message: Часть момента воспринимает стенка. || The web carries a part of the moment.
      - id: web-share
        formula: M * (I_x - I_f) / I_x
        message: Это доля стенки. || That is the web's share.
      - id: shared-equally
        since: 2
        formula: M / 2
        message: Момент делят между поясами и стенкой по их моментам инерции. || The flanges and the web share the moment by their second moments.
      - id: shared-by-areas
        since: 2
        formula: M * area_share
        when: area_share > 0
        message: Момент делят между поясами и стенкой по их моментам инерции, а не по площадям. || The flanges and the web share the moment by their second moments, not by their areas.
  - quantity: N_f
    label: Усилие в поясной накладке || Force in a flange cover plate
    unit: kN
    formula: M_f / h_f
    hint: Усилия двух поясов образуют пару сил. || The forces of the two flanges form a couple.
    mistakes:
      - id: half-lever
        formula: 2 * M_f / h_f
        message: Плечо пары — расстояние между поясами, а не от пояса до оси. || The couple's arm runs from flange to flange, not to the axis.
      - id: shared-by-flanges
        formula: M_f / (2 * h_f)
        message: "Делить пополам не нужно: момент пары равен одной силе, умноженной на плечо. || Do not halve it: a couple's moment is one force times the arm."
      - id: whole-moment
        formula: M / h_f
        message: Пояса воспринимают только свою долю момента. || The flanges carry only their share of the moment.
      - id: arm-between-covers
        since: 2
        when: t_cover > 0
        formula: M_f / (h_f + 2 * t_cover)
        message: Плечо взято между осями накладок, а по условию оно равно расстоянию между центрами тяжести поясов. || The arm is taken between the covers, but the statement takes it between the centroids of the flanges.
  - quantity: M_w
    label: Момент, воспринимаемый стенкой || Moment carried by the web
    unit: kN*m
    formula: M - M_f
    also: [M * (I_x - I_f) / I_x]
    mistakes:
      - id: whole-moment
        formula: M
        message: Стенке остаётся лишь то, что не восприняли пояса. || The web takes only what the flanges leave.
