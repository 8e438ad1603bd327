# An ordinary bolt through a web `t` thick and a part `t_out` thick on each side of it.
params: {d_bolt: mm, R_bs: MPa, R_bp: MPa, gamma_b: 1, t: mm, t_out: mm}
steps:
  - use: bolt-bearing
    with: {n_s: 2, t_sum: "min(t, 2 * t_out)", t_other: "max(t, 2 * t_out)"}
