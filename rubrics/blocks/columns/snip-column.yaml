# Functions of SNiP II-23-81* for a centrally compressed bar: formulas (8)-(10) and tables 27* and 29*.
params: {R_y: MPa, E: MPa}
steps:
  - let: phi_snip(x)
    formula: if(x <= 2.5, 1 - (0.073 - 5.53 * R_y / E) * x^1.5, x <= 4.5, 1.47 - 13 * R_y / E - (0.371 - 27.3 * R_y / E) * x + (0.0275 - 5.53 * R_y / E) * x^2, 332 / (x^2 * (51 - x)))
    export: true
  - let: phi_at(slenderness)
    formula: phi_snip(slenderness * sqrt(R_y / E))
    export: true
  # Reference designs keep a small reserve, so that they still pass with phi read from the table and rounded.
  - let: safe_force(area, slenderness)
    formula: 0.975 * phi_at(slenderness) * area * R_y
    export: true
  - let: flange_limit(x)
    formula: 2 * (0.36 + 0.1 * clamp(x, 0.8, 4)) * sqrt(E / R_y)
    export: true
  - let: web_limit(x, cap)
    formula: if(x < 2, 1.3 + 0.15 * x^2, min(1.2 + 0.35 * x, cap)) * sqrt(E / R_y)
    export: true
