# What stiffness asks of a simple span. Divide n_0 by any factor that reduces the inertia.
params: {M: kN*m, M_n: kN*m, l: m, n_0: 1, R_y: MPa, E: MPa}
skill: girder-stiffness
steps:
  - quantity: h_min
    label: Наименьшая высота по жёсткости || Least depth for stiffness
    symbol: h_{\min}
    unit: cm
    formula: R_y * l * n_0 * M_n / (1000000 MPa * M)
    hint: При такой высоте прочность и жёсткость исчерпываются одновременно. || At this depth strength and stiffness run out together.
    mistakes:
      - id: design-load
        formula: R_y * l * n_0 / (1000000 MPa)
        message: "Прогиб считают от нормативной нагрузки: пропущено отношение $M_n / M$. || Deflection is found under the service load: the ratio $M_n / M$ is missing."
  - quantity: I_req
    label: Момент инерции, требуемый по прогибу || Inertia that the deflection limit requires
    unit: cm^4
    formula: M_n * l * n_0 / (10 * E)
    key: false
    note: Пригодится, если балка будет ниже $h_{\min}$. || Useful if the girder is to be shallower than $h_{\min}$.
    also:
      - 5 * M_n * l * n_0 / (48 * E)
