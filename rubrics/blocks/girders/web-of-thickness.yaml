# The web's thickness, and the area that it leaves to each flange.
params: {t_w_req: mm, t_w_aim: mm, h_w: mm, A_req: cm^2}
skill: column-sizing
steps:
  - pick: t_w
    label: Толщина стенки || Web thickness
    unit: mm
    admissible:
      - rule: multiple_of(t_w, 1 mm) and between(t_w, 4 mm, 40 mm)
        message: Толщина стенки — целое число миллиметров от 4 до 40. || A web is a whole number of millimetres thick, from 4 to 40.
      - rule: t_w >= 0.98 * t_w_req
        since: 2
        was: {rule: t_w >= 0.94 * t_w_req}
        message: Стенка тоньше требуемой. || The web is thinner than required.
    default: round_up(max(t_w_req, t_w_aim, 8 mm), 1 mm)
  - quantity: A_f_req
    symbol: A_{f,тр} || A_{f,req}
    label: Требуемая площадь одного пояса || Required area of one flange
    unit: cm^2
    formula: (A_req - h_w * t_w) / 2
    mistakes:
      - id: both-flanges
        formula: A_req - h_w * t_w
        message: Это площадь двух поясов. || That is the area of both flanges.
      - id: no-web
        formula: A_req / 2
        message: Часть требуемой площади даёт стенка. || The web supplies part of the required area.
