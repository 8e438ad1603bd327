numbered: 70
given:
  beam: {like: steel/i_beam}
  k: {label: Во сколько раз должна возрасти жёсткость || Required gain in stiffness, one_of: [1.5, 1.8, 2, 2.5], default: 1.5}
require:
  - {rule: k > 1 and k <= 4, message: Требуемое увеличение — больше 1 и не больше 4. || The required gain is over 1 and at most 4.}
