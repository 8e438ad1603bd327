# The plastic hinge of a symmetric I of one steel or two.
params: {A_f: cm^2, h_f: cm, h_w: mm, t_w: mm, R_yf: MPa, R_yw: MPa}
skill: plastic-bending
steps:
  - quantity: M_pl
    label: Момент в шарнире пластичности || Fully plastic moment
    symbol: M_{pl}
    unit: kN*m
    formula: R_yf * A_f * h_f + R_yw * t_w * h_w^2 / 4
    hint: Эпюра напряжений состоит из прямоугольников; сложите моменты поясов и стенки. || The stress diagram is made of rectangles; add the flanges' moment to the web's.
    mistakes:
      - id: elastic-web
        formula: R_yf * A_f * h_f + R_yw * t_w * h_w^2 / 6
        message: Делитель 6 относится к упругой стенке. || The divisor 6 belongs to an elastic web.
      - id: couple-twice
        formula: 2 * R_yf * A_f * h_f + R_yw * t_w * h_w^2 / 4
        message: Усилия двух поясов образуют одну пару с плечом $h_f$. || The two flange forces make one couple with the arm $h_f$.
      - id: web-couple-twice
        since: 2
        formula: R_yf * A_f * h_f + R_yw * t_w * h_w^2 / 2
        message: Равнодействующие половин стенки отстоят друг от друга на половину её высоты. || The resultants of the web's halves are half its depth apart.
      - id: half-the-section
        since: 2
        formula: (R_yf * A_f * h_f + R_yw * t_w * h_w^2 / 4) / 2
        message: Учтена только половина сечения. || Only half of the section is counted.
      - id: weak-flanges
        since: 2
        formula: R_yw * (A_f * h_f + t_w * h_w^2 / 4)
        when: R_yf != R_yw
        message: У поясов и стенки разные стали. || The flanges and the web are of different steels.
      - id: strong-web
        since: 2
        formula: R_yf * (A_f * h_f + t_w * h_w^2 / 4)
        when: R_yf != R_yw
        message: У поясов и стенки разные стали. || The flanges and the web are of different steels.
