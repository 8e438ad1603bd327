params: {q: kN/m, l: m, a_rib: m, M: kN*m, Q: kN, M_u: kN*m, Q_u: kN}
skill: slender-webs
steps:
  - quantity: u_panel[1]
    label: Коэффициент использования опорного отсека при сдвиге || Utilisation of the end panel in shear
    symbol: u_1
    unit: 1
    formula: Q / Q_u
    mistakes:
      - id: whole-load
        formula: 2 * Q / Q_u
        message: На опору приходится половина нагрузки. || A support takes half of the load.
  - check: ok_panel[1]
    label: Прочность опорного отсека обеспечена || The end panel is strong enough
    formula: u_panel[1] <= with_overstress(1)
    required: true
  - for: j
    from: 2
    to: ceil(l / (2 * a_rib))
    max: 10
    title: Отсек <j> || Panel <j>
    steps:
      - quantity: x_p
        label: Расстояние от опоры до середины отсека || Distance from the support to the middle of the panel
        symbol: x
        unit: m
        formula: min((j - 0.5) * a_rib, l / 2)
        key: false
        mistakes:
          - id: panel-end
            since: 2
            formula: j * a_rib
            message: Это край отсека, а нужна его середина. || That is the panel's end; its middle is needed.
      - use: span-section
        with: {x: x_p}
        names: {M_x: M_p, Q_x: Q_p}
        key: false
      - quantity: u_panel
        label: Левая часть условия прочности отсека || Left side of the panel's strength condition
        symbol: u
        unit: 1
        formula: (M_p / M_u)^4 + (Q_p / Q_u)^4
        hint: Момент и поперечную силу берут в одном сечении, в середине отсека. || Take the moment and the shear in one section, in the middle of the panel.
        mistakes:
          - id: squares
            formula: (M_p / M_u)^2 + (Q_p / Q_u)^2
            message: Отношения возводят в четвёртую степень. || The ratios are raised to the fourth power.
          - id: plain-sum
            since: 2
            formula: M_p / M_u + Q_p / Q_u
            message: Оба отношения возводят в степень. || Both ratios are raised to a power.
          - id: root-of-squares
            since: 2
            formula: sqrt((M_p / M_u)^2 + (Q_p / Q_u)^2)
            message: Это условие устойчивости обычной стенки; у гибкой оно другое. || That is the buckling condition of an ordinary web; a slender one has its own.
      # The forces enter to the fourth power, and so does an overstress.
      - check: ok_panel
        label: Прочность отсека обеспечена || The panel is strong enough
        formula: u_panel <= with_overstress(with_overstress(with_overstress(with_overstress(1))))
        required: true
  - use: girder-moment-check
