params: {h: mm}
skill: column-sizing
steps:
  - pick: h_w
    label: Высота стенки || Web depth
    unit: cm
    admissible:
      - rule: between(h - h_w, 1.6 cm, 8 cm)
        message: "Стенка ниже всего сечения на 2–8 см: это место для поясов. || The web is 2 to 8 cm shallower than the section, to leave room for the flanges."
    default: h - 4 cm
