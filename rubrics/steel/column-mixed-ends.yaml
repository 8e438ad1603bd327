title: Равноустойчивая колонна с разным закреплением верха || Equally stable column held at the top in one plane
topic: built-up-columns
sources: [prasol-2019/5.12]
steps:
  - section: Расчётные длины || Effective lengths
  - use: column-lengths
  - use: snip-column
  - pick: branches
    label: Из каких профилей сделаны ветви || What the branches are made of
    skill: column-sizing
    key: false
    options: {channels: швеллеры || channels, i-beams: двутавры || I-beams}
    note: Без ответа ветви считаются швеллерами. || With no answer, the branches are channels.
    default: "'channels'"
    admissible:
      - rule: branches == 'channels' or any(N <= gamma_c * safe_force(2 * p.A, l_ef_x / p.ix) for p in i_beams)
        message: В сортаменте нет достаточного двутавра. || The catalogue has no I-beam that is large enough.
  - when: branches == 'channels'
    steps:
      - use: battened-channels
      - use: batten-welds
  - when: branches == 'i-beams'
    steps:
      - {use: battened-beams, suffix: _I}
