params: {R_yw: MPa, R_yf: MPa}
skill: plastic-bending
steps:
  - quantity: m_0
    label: Коэффициент участия стенки || The web's participation factor
    unit: 1
    formula: (R_yw / R_yf) * (1 - R_yw^2 / (3 * R_yf^2))
    hint: Стенка течёт у поясов, а её упругое ядро составляет долю $R_{yw}/R_{yf}$ высоты. || The web yields near the flanges; its elastic core takes the share $R_{yw}/R_{yf}$ of its depth.
    mistakes:
      - id: fully-plastic-web
        formula: R_yw / R_yf
        message: Так было бы без упругого ядра в стенке. || That would hold if the web had no elastic core.
      - id: leading-ratio-left-out
        since: 2
        formula: 1 - R_yw^2 / (3 * R_yf^2)
        message: Потеряно отношение сопротивлений перед скобкой. || The ratio of the strengths before the bracket is left out.
