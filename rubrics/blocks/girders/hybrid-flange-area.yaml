# The manual leaves the service factor out here, on the safe side; both ways are accepted.
params: {M: kN*m, h_f: cm, h_w: mm, t_w: mm, m_0: 1, R_yf: MPa, gamma_c: 1}
skill: girder-sizing
steps:
  - quantity: A_f_req
    label: Требуемая по прочности площадь одного пояса || Area of one flange for strength
    unit: cm^2
    formula: M / (h_f * R_yf) - h_w * t_w * m_0 / 4
    hint: Выразите площадь из формулы предельного момента бистального сечения. || Solve the hybrid section's moment capacity for the area.
    also:
      - M / (h_f * R_yf * gamma_c) - h_w * t_w * m_0 / 4
    mistakes:
      - id: web-not-subtracted
        formula: M / (h_f * R_yf)
        message: Часть момента воспринимает стенка. || The web carries part of the moment.
      - id: elastic-web
        since: 2
        formula: M / (h_f * R_yf) - h_w * t_w / 6
        message: "Стенка из более слабой стали: её вклад умножают на коэффициент $m$. || The web is of a weaker steel, so its share takes the factor $m$."
