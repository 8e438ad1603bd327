# Post-buckling strength by section 18 of SNiP II-23-81*. A flange is described by its area, own inertia I_f, overall depth d_f,
# thickness t_f at the web, and the distance z_f from its outer face to its centroid.
params: {h_w: mm, t_w: mm, a_rib: m, lambda_bar_w: 1, A_f: cm^2, I_f: cm^4, d_f: mm, t_f: mm, z_f: mm, R_y: MPa, R_s: MPa, E: MPa}
skill: slender-webs
steps:
  - quantity: M_u
    label: Предельный момент || Moment capacity
    unit: kN*m
    formula: R_y * t_w * h_w^2 * (A_f / (t_w * h_w) + 0.85 / lambda_bar_w * (1 - 1 / lambda_bar_w))
    hint: К моменту пары сил в поясах добавьте долю стенки, оставшейся в работе. || Add the share of the web that still works to the couple of the flange forces.
    mistakes:
      - id: no-web
        formula: R_y * A_f * h_w
        message: Учтены только пояса; часть стенки работает и после выпучивания. || Only the flanges are counted; part of the web works after buckling too.
      - id: elastic-section
        since: 2
        formula: R_y * (A_f * h_w + t_w * h_w^2 / 6)
        message: Гибкая стенка выпучивается и работает не всей высотой. || A slender web buckles, and does not work over its whole depth.
  - quantity: h_strip
    label: Высота полосы стенки, работающей с поясом || Depth of the web strip that works with a flange
    symbol: h_s
    unit: cm
    formula: 0.5 * t_w * sqrt(E / R_y)
    key: false
    mistakes:
      - id: stiffener-strip
        since: 2
        formula: 0.65 * t_w * sqrt(E / R_y)
        message: Это ширина полосы стенки у ребра жёсткости, а не у пояса. || That is the strip of web beside a stiffener, not beside a flange.
  - quantity: A_t
    label: Площадь тавра из пояса и полосы стенки || Area of the tee of flange and web strip
    unit: cm^2
    formula: A_f + h_strip * t_w
    key: false
  - quantity: z_t
    label: Расстояние от наружной грани до центра тяжести тавра || Centroid of the tee from the outer face
    unit: cm
    formula: (A_f * z_f + h_strip * t_w * (t_f + h_strip / 2)) / A_t
    key: false
    mistakes:
      - id: no-strip
        formula: A_f * z_f / A_t
        message: Не учтён статический момент полосы стенки. || The web strip's first moment is missing.
      - id: strip-from-outer-face
        since: 2
        formula: (A_f * z_f + h_strip^2 * t_w / 2) / A_t
        message: Полоса стенки начинается от внутренней грани пояса. || The strip of web starts at the flange's inner face.
  - quantity: I_t
    label: Момент инерции тавра || Inertia of the tee
    unit: cm^4
    formula: I_f + A_f * (z_t - z_f)^2 + h_strip * t_w * (t_f + h_strip / 2 - z_t)^2 + t_w * h_strip^3 / 12
    mistakes:
      - id: no-shift
        formula: I_f + t_w * h_strip^3 / 12
        message: Не учтены переносные моменты. || The parallel-axis terms are missing.
  - quantity: y_t_max
    label: Расстояние до самого удалённого волокна тавра || Distance to the tee's farthest fibre
    symbol: y_{\max}
    unit: cm
    formula: max(d_f, t_f + h_strip) - z_t
    key: false
  - quantity: W_t_min
    label: Наименьший момент сопротивления тавра || Least section modulus of the tee
    symbol: W_{\min}
    unit: cm^3
    formula: I_t / y_t_max
    mistakes:
      - id: nearer-fibre
        formula: I_t / z_t
        message: Наименьший момент сопротивления даёт самое удалённое волокно. || The farthest fibre gives the least modulus.
  - quantity: alpha_p
    label: Относительная изгибная прочность пояса || Relative bending strength of the flange
    symbol: \alpha
    unit: 1
    formula: 8 * W_t_min * (h_w^2 + a_rib^2) / (t_w * h_w^2 * a_rib^2)
    mistakes:
      - id: no-panel-length
        formula: 8 * W_t_min / (t_w * h_w^2)
        message: Не учтена длина отсека. || The panel's length is left out.
  - quantity: beta_p
    label: Коэффициент диагональной полосы || Tension-field factor
    symbol: \beta
    unit: 1
    formula: if(alpha_p <= 0.03, max(0.05 + 5 * alpha_p, 0.15), min(0.11 + 3 * alpha_p, 0.4))
    mistakes:
      - id: no-floor
        when: alpha_p < 0.02
        formula: 0.05 + 5 * alpha_p
        message: Коэффициент $\beta$ ограничен снизу. || The factor $\beta$ has a lower limit.
  - use: web-critical-shear
  - let: band
    formula: 3.3 * (1 - tau_cr / R_s) * beta_p * mu_p / (1 + mu_p^2)
  - quantity: Q_u
    label: Предельная поперечная сила || Shear capacity
    unit: kN
    formula: R_s * t_w * h_w * (tau_cr / R_s + band)
    hint: К критической силе добавьте долю растянутой диагональной полосы. || Add the share of the diagonal band to the critical shear.
    mistakes:
      - id: no-tension-field
        formula: tau_cr * t_w * h_w
        message: Это только критическая сила; после выпучивания работает ещё диагональная полоса. || That is only the critical shear; after buckling the diagonal band works too.
      - id: whole-web-yields
        since: 2
        formula: R_s * t_w * h_w
        message: Гибкая стенка теряет устойчивость раньше, чем потечёт. || A slender web buckles before it yields.
  - quantity: N_st
    label: Усилие в поперечном ребре || Force in a transverse stiffener
    unit: kN
    formula: R_s * t_w * h_w * band
    mistakes:
      - id: whole-capacity
        formula: Q_u
        message: Ребро воспринимает только закритическую часть поперечной силы. || The stiffener takes only the post-buckling part of the shear.
