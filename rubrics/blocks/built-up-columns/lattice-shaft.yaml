# A shaft of three or four branches laced at 45 degrees with struts, so that a panel is as long as the shaft is wide.
params: {branches: 1, N: kN, A: cm^2, I: cm^4, b: mm, i_branch: cm, A_d: cm^2, i_d: cm, l: m, l_ef: m, R_y: MPa, E: MPa, gamma_c: 1, gamma_c_d: 1}
skill: lacing
steps:
  - use: column-radius


  - section: Устойчивость стержня || Stability of the shaft
  - use: column-axis
  - use: lacing-geometry
    with: {l_s: b}
  - use: lacing-coefficient
    with: {l_s: b}
  - use: lacing-slenderness
  - quantity: lambda_b
    label: Гибкость ветви между узлами || Slenderness of a branch between nodes
    unit: 1
    formula: b / i_branch
  - quantity: lambda_max
    label: Расчётная гибкость || Governing slenderness
    unit: 1
    formula: max(lambda_ef, lambda_b)
    key: false
  - use: centric-check
    with: {lambda: lambda_max}
  - use: column-mass
  - use: lacing-check
    with: {share: "if(branches == 3, 0.8, 0.5)"}
