# The section K1: a welded I, 30d square, with flanges d thick and a web half as thick.
params: {d: mm}
skill: steel-section
steps:
  - section: Характеристики сечения || Section properties
  - let: b_f
    formula: 30 * d
    export: true
    unit: mm
    symbol: b_f
  - let: t_f
    formula: d
    export: true
    unit: mm
    symbol: t_f
  - let: h_w
    formula: 28 * d
    export: true
    unit: mm
    symbol: h_w
  - let: t_w
    formula: 0.5 * d
    export: true
    unit: mm
    symbol: t_w
  - use: column-three-plates
