# The web of an ordinary three-plate girder.
params: {W_req: cm^3, h_min: cm, I_req: cm^4, Q: kN, R_y: MPa, R_s: MPa, gamma_c: 1, light: any}
skill: girder-sizing
steps:
  - use: girder-depth-estimate
  - use: girder-trial-depth
  - quantity: t_w_stab
    label: Толщина стенки, при которой не нужно продольное ребро || Web thickness that needs no longitudinal stiffener
    symbol: t_{w,\lambda}
    unit: cm
    formula: h_w_trial / (160 * sqrt(210 MPa / R_y))
    hint: Предельная гибкость стенки без продольного ребра тем меньше, чем прочнее сталь. || The stronger the steel, the less slender a web with no longitudinal stiffener may be.
    mistakes:
      - id: inverted-root
        formula: h_w_trial / (160 * sqrt(R_y / 210 MPa))
        message: "Дробь под корнем перевёрнута: чем прочнее сталь, тем толще нужна стенка. || The fraction is upside down: a stronger steel needs a thicker web."
  - use: girder-web-thickness
    with: {t_req: "max(t_w_shear, t_w_stab)"}
  - use: girder-optimal-depth
  - use: girder-web-depth
