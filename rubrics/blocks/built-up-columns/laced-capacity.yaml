# Capacity of two laced I-beams of known sizes.
params: {profile: any, angle: any, b: mm, l_s: mm, l: m, l_ef: m, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: two-branches
  - use: free-axis


  - section: Решётка || Lacing
  - use: lacing-angle
  - use: lacing-geometry
  - use: lacing-coefficient
  - use: lacing-slenderness
    with: {lambda: lambda_y}
  - use: built-up-capacity
