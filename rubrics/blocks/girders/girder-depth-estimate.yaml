# h_ref and t_ref only guide the reference design. Under a light load, h_min gives a web that needs no flanges;
# a shallower web of slenderness 150 is then lightest at the fourth root of 6 × 150 × I_req.
params: {W_req: cm^3, h_min: cm, I_req: cm^4, R_y: MPa, light: any}
skill: girder-sizing
steps:
  - quantity: h_est
    label: Высота по эмпирической формуле || Empirical estimate of the depth
    unit: cm
    formula: cbrt(220 * W_req) - 15 cm
    hint: 'Формула эмпирическая: подставьте $W_{req}$ в см³ и получите сантиметры. || The formula is empirical: put in $W_{req}$ in cm³ to get centimetres.'
    mistakes:
      - id: millimetres
        formula: cbrt(220 * W_req) - 15 mm
        message: "Формула записана в сантиметрах: вычитают 15 см. || The formula is in centimetres: take off 15 cm."
  - let: h_ref
    formula: round_to(max(h_est, if(light, min(h_min, sqrt(sqrt(900 * I_req))), h_min)), 5 cm)
    export: true
  - let: t_ref
    formula: h_ref * sqrt(R_y / 210 MPa) / 160
    export: true
