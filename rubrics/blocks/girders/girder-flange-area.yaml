params: {W_req: cm^3, h_w: mm, t_w: mm}
skill: girder-sizing
steps:
  - use: girder-trial-flange
  - pick: h_trial
    label: Предварительная высота сечения || Trial overall depth
    symbol: h'
    unit: cm
    default: h_w + 2 * t_f_trial
    admissible:
      - rule: between(h_trial, h_w, h_w + 8 cm)
        message: Сечение выше стенки на толщину двух поясов, не более чем на 8 см. || The section is deeper than its web by two flanges, 8 cm at most.
  - quantity: I_f_req
    label: Требуемый по прочности момент инерции поясов || Inertia that the flanges must supply for strength
    symbol: I_f
    unit: cm^4
    formula: W_req * h_trial / 2 - t_w * h_w^3 / 12
    hint: Из требуемого момента инерции сечения вычтите момент инерции стенки. || Take the web's inertia from what the whole section needs.
    note: "Значение может оказаться отрицательным: тогда прочность обеспечивает одна стенка. || It may come out negative: the web alone is then strong enough."
    mistakes:
      - id: web-not-subtracted
        formula: W_req * h_trial / 2
        message: Это момент инерции всего сечения; часть его даёт стенка. || That is the whole section's inertia; the web supplies part of it.
      - id: whole-depth
        since: 2
        formula: W_req * h_trial - t_w * h_w^3 / 12
        message: Момент сопротивления умножают на половину высоты. || The modulus is multiplied by half the depth.
  - quantity: A_f_req
    label: Требуемая по прочности площадь одного пояса || Area of one flange for strength
    unit: cm^2
    formula: 2 * I_f_req / (h_w + t_f_trial)^2
    hint: 'Собственным моментом инерции пояса пренебрегите: остаются переносные моменты двух поясов. || Ignore a flange''s own inertia: the parallel-axis terms of two flanges remain.'
    mistakes:
      - id: both-flanges
        formula: 4 * I_f_req / (h_w + t_f_trial)^2
        message: Это площадь двух поясов. || That is the area of both flanges.
      - id: web-ignored
        since: 2
        formula: W_req / h_w
        message: Часть момента воспринимает стенка. || The web takes a part of the moment.
