# A column of one parallel-flange I-beam of a named series.
params: {series: any, N: kN, l: m, l_ef: m, A_req: cm^2, R_y: MPa, E: MPa, gamma_c: 1}
steps:
  - use: snip-column
  - let: lightest
    formula: argmin(p.A for p in i_beams_parallel if p.series == series and N <= gamma_c * safe_force(p.A, l_ef / p.iy))
  - let: suits(p)
    formula: p.series == series
  - use: column-profile
    with: {catalogue: i_beams_parallel}
  - use: rolled-column
    with: {l_ef_x: l_ef, l_ef_y: l_ef}
