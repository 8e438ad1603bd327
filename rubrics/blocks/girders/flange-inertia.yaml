params: {A_f: cm^2, h_f: cm}
skill: splices
steps:
  - quantity: I_f
    label: Момент инерции обоих поясов || Second moment of both flanges
    unit: cm^4
    formula: 2 * A_f * (h_f / 2)^2
    mistakes:
      - id: one-flange
        formula: A_f * (h_f / 2)^2
        message: Учтён только один пояс. || Only one flange is counted.
      - id: full-lever
        since: 2
        formula: 2 * A_f * h_f^2
        message: Плечо пояса — половина расстояния между поясами. || A flange's arm is half the distance between the flanges.
