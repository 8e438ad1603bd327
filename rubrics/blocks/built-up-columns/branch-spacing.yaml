# The distance between the branches' axes that gives a required slenderness. `b_least` leaves 100 mm clear.
params: {lambda_y_req: 1, l_ef: m, i_b: cm, b_least: cm}
skill: column-sizing
steps:
  - quantity: i_y_req
    symbol: i_{y,тр} || i_{y,req}
    label: Требуемый радиус инерции относительно свободной оси || Required radius of gyration about the free axis
    unit: cm
    formula: l_ef / lambda_y_req
  - quantity: b_req
    symbol: b_{тр} || b_{req}
    label: Требуемое расстояние между осями ветвей || Required distance between the branches' axes
    unit: cm
    formula: 2 * sqrt(i_y_req^2 - i_b^2)
    hint: "Разделите формулу переноса осей на площадь: $i_y^2 = i_b^2 + (b/2)^2$. || Divide the parallel-axis formula by the area: $i_y^2 = i_b^2 + (b/2)^2$."
    mistakes:
      - id: half-distance
        formula: sqrt(i_y_req^2 - i_b^2)
        message: Это расстояние от свободной оси до одной ветви. || That is the distance from the free axis to one branch.
      - id: shape-ratio
        since: 2
        formula: i_y_req / 0.44
        message: Это приближённая оценка; здесь ширину находят точно, по радиусу инерции ветви. || That is a rough estimate; here the width is found exactly, from the branch's radius of gyration.
  - pick: b
    label: Расстояние между осями ветвей || Distance between the branches' axes
    unit: mm
    admissible:
      - rule: b >= b_least - 5 mm
        message: Между ветвями оставляют не менее 100 мм в свету, чтобы окрасить их изнутри. || At least 100 mm is left clear between the branches, to paint them inside.
        loose: true
      - rule: b >= 0.88 * b_req
        message: Ветви стоят намного ближе, чем требует равноустойчивость. || The branches are far closer than equal stability needs.
        loose: true
      - rule: b <= max(1.55 * b_req, b_least + 100 mm)
        message: Ветви расставлены намного шире, чем нужно. || The branches are far wider apart than needed.
        loose: true
    default: round_up(max(b_req, b_least), 10 mm)
