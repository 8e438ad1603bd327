params: {h_w: mm, t_w: mm, lambda_w_lim: 1}
skill: column-plates
steps:
  - quantity: lambda_w
    symbol: h_w/t_w
    label: Отношение высоты стенки к толщине || Web depth over its thickness
    unit: 1
    formula: h_w / t_w
    mistakes:
      - id: half-depth
        formula: h_w / (2 * t_w)
        message: Стенка без продольного ребра выпучивается на всю высоту. || A web with no lengthwise stiffener buckles over its whole depth.
  - quantity: u_web
    symbol: u_w
    label: Коэффициент использования стенки || Utilisation of the web
    unit: 1
    formula: lambda_w / lambda_w_lim
    key: false
  - check: ok_web
    label: Местная устойчивость стенки обеспечена || The web is locally stable
    formula: u_web <= 1
    required: true
    hint: Неустойчивую стенку делают толще. || An unstable web is made thicker.
