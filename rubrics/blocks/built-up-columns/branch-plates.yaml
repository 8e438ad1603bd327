# Local stability of a crane column's branches, by table 27* of SNiP II-23-81*: the I's web, and the outer plate as the web of a built-up channel.
# No check is required, since that would bind those who are not asked: a pick thickens what fails.
params: {h_w_in: mm, t_w_in: mm, lambda_bar_in: 1, h_in: cm, angle_out: any, t_w_out: mm, lambda_bar_out: 1, R_y: MPa, E: MPa}
skill: column-plates
steps:
  - section: Местная устойчивость стенки подкрановой ветви || Local stability of the crane branch's web
  - use: column-web-limit
    with: {lambda_bar: lambda_bar_in}
    suffix: _in
    sub: пв || in
  - use: column-web
    with: {h_w: h_w_in, t_w: t_w_in, lambda_w_lim: lambda_w_lim_in}
    suffix: _in
    sub: пв || in
    change: {ok_web: {required: false}}
  - use: plate-thickening
    with: {h: h_w_in, t: t_w_in, limit: lambda_w_lim_in}
    suffix: _in
    sub: пв || in

  - section: Местная устойчивость листа наружной ветви || Local stability of the outer branch's plate
  - quantity: h_free_out
    label: Свободная ширина листа между уголками || Free width of the plate between the angles
    symbol: h_{ef}
    unit: mm
    formula: h_in - 2 * angle_out.b
    mistakes:
      - id: one-angle
        formula: h_in - angle_out.b
        message: Лист подкреплён двумя уголками. || Two angles support the plate.
  - quantity: lambda_w_lim_out
    label: Предельное отношение свободной ширины к толщине || Limit on the free width over the thickness
    symbol: (h_{ef}/t)_u
    unit: 1
    formula: clamp(0.85 + 0.19 * lambda_bar_out, 1, 1.6) * sqrt(E / R_y)
    mistakes:
      - id: root-left-out
        formula: clamp(0.85 + 0.19 * lambda_bar_out, 1, 1.6)
        message: Это предельная условная гибкость; её нужно умножить на $\sqrt{E/R_y}$. || That is the non-dimensional limit; multiply it by $\sqrt{E/R_y}$.
  - check: ok_plate_out
    label: Местная устойчивость листа обеспечена || The plate is locally stable
    formula: h_free_out / t_w_out <= lambda_w_lim_out
  - use: plate-thickening
    with: {h: h_free_out, t: t_w_out, limit: lambda_w_lim_out}
    suffix: _out
    sub: нв || out
