# The flanges just reach their strength while a weaker web yields next to them.
params: {A_f: cm^2, h_f: cm, h_w: mm, t_w: mm, m_0: 1, R_yf: MPa, gamma_c: {unit: 1, default: 1}, R_yw: {unit: MPa, default: 0}}
skill: plastic-bending
steps:
  - quantity: M_u
    label: Предельный момент бистального сечения || Moment capacity of the hybrid section
    unit: kN*m
    formula: R_yf * gamma_c * (A_f * h_f + h_w^2 * t_w * m_0 / 4)
    hint: Сложите момент пары сил в поясах и момент частично текущей стенки. || Add the couple of the flange forces to the moment of the partly yielded web.
    mistakes:
      - id: couple-twice
        formula: R_yf * gamma_c * (2 * A_f * h_f + h_w^2 * t_w * m_0 / 4)
        message: Усилия двух поясов образуют одну пару с плечом $h_f$. || The two flange forces make one couple with the arm $h_f$.
      - id: no-web
        formula: R_yf * gamma_c * A_f * h_f
        message: Не учтена стенка. || The web is left out.
      - id: strong-web
        formula: R_yf * gamma_c * (A_f * h_f + h_w^2 * t_w / 4)
        message: "Стенка слабее поясов: не учтён коэффициент $m_0$. || The web is weaker than the flanges: $m_0$ is missing."
      - id: weak-flanges
        since: 2
        formula: R_yf * gamma_c * m_0 * (A_f * h_f + h_w^2 * t_w / 4)
        message: Коэффициент $m$ относится только к стенке. || The factor $m$ applies to the web alone.
      - id: one-steel
        since: 2
        formula: R_yf * gamma_c * (A_f * h_f + h_w^2 * t_w / 6)
        message: Так считают упругую балку из одной стали; стенка здесь слабее и частично течёт. || That is an elastic girder of one steel; this web is weaker, and partly yields.
      - id: web-reduced-twice
        since: 2
        formula: gamma_c * (R_yf * A_f * h_f + R_yw * h_w^2 * t_w * m_0 / 4)
        when: R_yw > 0
        message: "Отношение сопротивлений уже входит в коэффициент $m$: всю скобку умножают на сопротивление поясов. || The factor $m$ already holds the ratio of the strengths: the whole bracket takes the flanges' strength."
