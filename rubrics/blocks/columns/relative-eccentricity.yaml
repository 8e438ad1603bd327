params: {N: kN, M: kN*m, A: cm^2, W: cm^3}
skill: beam-columns
steps:
  - quantity: m_x
    label: Относительный эксцентриситет || Relative eccentricity
    unit: 1
    formula: M * A / (N * W)
    hint: Разделите эксцентриситет $M/N$ на ядровое расстояние $W/A$. || Divide the eccentricity $M/N$ by the core distance $W/A$.
    mistakes:
      - id: absolute-eccentricity
        since: 2
        formula: M / (N * 1 m)
        message: Это сам эксцентриситет; его делят на ядровое расстояние. || That is the eccentricity itself; it is divided by the core distance.
