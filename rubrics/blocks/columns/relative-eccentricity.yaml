params: {N: kN, M: kN*m, A: cm^2, W: cm^3}
skill: beam-columns
steps:
  - quantity: m_x
    label: Относительный эксцентриситет || Relative eccentricity
    unit: 1
    formula: M * A / (N * W)
    hint: Разделите эксцентриситет $M/N$ на ядровое расстояние $W/A$. || Divide the eccentricity $M/N$ by the core distance $W/A$.
