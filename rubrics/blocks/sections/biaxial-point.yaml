# The moment M_x at which the corner (x, y), where both stresses add, yields while M_y = k M_x.
params: {x: cm, y: cm, I_x: cm^4, I_y: cm^4, k: 1, R_y: MPa}
skill: girder-strength
steps:
  - quantity: M
    symbol: M_x
    label: Момент, при котором напряжение достигает $R_y$ || Moment at which the stress reaches $R_y$
    unit: kN*m
    formula: R_y / (y / I_x + k * x / I_y)
    hint: Сложите напряжения от обоих моментов, выразив $M_y$ через $M_x$. || Add the stresses of both moments, with $M_y$ written in terms of $M_x$.
    mistakes:
      - id: one-plane
        formula: R_y * I_x / y
        message: Не учтён момент в горизонтальной плоскости. || The moment in the horizontal plane is left out.
      - id: coordinates-swapped
        formula: R_y / (x / I_x + k * y / I_y)
        message: Напряжение от $M_x$ растёт с координатой $y$, а от $M_y$ — с координатой $x$. || The stress of $M_x$ grows with $y$, and that of $M_y$ with $x$.
