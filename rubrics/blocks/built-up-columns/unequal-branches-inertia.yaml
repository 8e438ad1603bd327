params: {A_in: cm^2, A_out: cm^2, I_x_in: cm^4, I_x_out: cm^4, I_y_in: cm^4, I_y_out: cm^4, z_in: cm, z_out: cm}
skill: steel-section
steps:
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: A_in + A_out
  - quantity: I_x
    label: Момент инерции относительно свободной оси $x$ || Second moment about the free axis $x$
    unit: cm^4
    formula: I_x_in + I_x_out + A_in * z_in^2 + A_out * z_out^2
    mistakes:
      - id: arms-swapped
        formula: I_x_in + I_x_out + A_in * z_out^2 + A_out * z_in^2
        message: Площадь ветви умножают на квадрат расстояния до её же оси. || A branch's area goes with the squared distance to its own axis.
      - id: transfer-left-out
        since: 2
        formula: I_x_in + I_x_out
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
  - quantity: I_y
    label: Момент инерции относительно оси $y$ || Second moment about $y$
    unit: cm^4
    formula: I_y_in + I_y_out
    key: false
  - use: column-radii
    change: {i_y: {key: false}}
