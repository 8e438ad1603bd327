params: {ends: any}
skill: slenderness
steps:
  - quantity: mu
    label: Коэффициент приведения длины || Effective-length factor
    unit: 1
    formula: match(ends, 'fixed-free', 2, 'pinned-pinned', 1, 'fixed-pinned', 0.7, 'fixed-fixed', 0.5)
    hint: Представьте изогнутую ось. Какую долю длины занимает одна полуволна синусоиды? || Picture the buckled shape. What share of the length does one half-wave take?
    mistakes:
      - id: ends-confused
        when: ends != 'pinned-pinned'
        formula: match(ends, 'fixed-free', 0.5, 'fixed-fixed', 2, 0.5)
        message: Это коэффициент для другого закрепления. Чем жёстче закреплены концы, тем он меньше. || That factor is for other end conditions. The stiffer the ends, the smaller it is.
