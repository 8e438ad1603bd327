title: Расчёт раскоса и его швов || Checking a diagonal and its welds
topic: built-up-columns
sources: [prasol-2019/5.23]
steps:
  - let: spacing
    formula: 2.5 * profile.ix
  - use: zigzag-capacity
  - use: lacing-check
    with: {N: N_u}
    change: {ok_stab_d: {required: false}}
  - use: lacing-welds
    with: {t_branch: profile.t}
