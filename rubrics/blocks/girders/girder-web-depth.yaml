params: {h_opt: cm, h_min: cm, h_ref: cm, light: any}
skill: girder-sizing
steps:
  - pick: h_w
    label: Высота стенки || Web depth
    unit: mm
    default: if(light, round_down(max(h_opt, h_ref), 50 mm), round_up(max(h_opt, h_min), 50 mm))
    hint: Высокая стенка уменьшает прогиб и пояса, но сама становится тяжелее. || A deep web cuts the deflection and the flanges, but itself grows heavier.
    admissible:
      - rule: not light or h_w <= 1.3 * max(h_opt, h_min, h_ref)
        message: Стенка выше большей из найденных высот не более чем на 30 %. || The web is at most 30 % deeper than the largest depth found.
      - rule: light or h_w <= 1.15 * max(h_opt, h_min)
        message: "Стенка не намного выше большей из найденных высот: не более чем на 15 %. || The web is at most 15 % deeper than the largest depth found."
      - rule: light or h_w >= max(0.85 * h_opt, 0.95 * h_min)
        message: Стенка ниже оптимальной высоты не более чем на 15 %, а наименьшей — не более чем на 5 %. || The web is at most 15 % below the optimal depth and 5 % below the least depth.
      - rule: not light or h_w >= 0.7 * min(h_opt, h_min)
        message: Стенка ниже меньшей из высот $h_{opt}$ и $h_{\min}$ не более чем на 30 %. || The web is at most 30 % below the lesser of $h_{opt}$ and $h_{\min}$.
