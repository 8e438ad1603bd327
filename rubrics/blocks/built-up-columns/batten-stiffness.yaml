params: {I_s: cm^4, l_s: cm, I_b: cm^4, b: cm}
skill: battens
steps:
  - quantity: k_s
    symbol: k
    label: Отношение погонных жёсткостей планки и ветви || Linear stiffness of a batten over a branch's
    unit: 1
    formula: I_s * l_s / (I_b * b)
    hint: Погонная жёсткость — момент инерции, делённый на длину элемента между осями. || Linear stiffness is a member's second moment over its length between axes.
    mistakes:
      - id: lengths-swapped
        formula: I_s * b / (I_b * l_s)
        message: Длина планки — расстояние между ветвями, длина ветви — шаг планок; здесь они переставлены. || A batten's length is the branch spacing and a branch's is the batten pitch; here they are swapped.
