numbered: 70
given:
  beam: {like: steel/i_beam}
  R_y: {like: steel/Ry}
  k: {label: Во сколько раз должен возрасти предельный момент || Required gain in moment capacity, one_of: [1.6, 1.8, 2, 2.2], default: 2}
require:
  - {rule: k > 1 and k <= 4, message: Требуемое увеличение — больше 1 и не больше 4. || The required gain is over 1 and at most 4.}
