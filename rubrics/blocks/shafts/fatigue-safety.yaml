# One cycle of stress, normal or shear, and its safety factor. The caller gives the symbols.
params: {high: N*m, low: N*m, W: cm^3, limit: MPa, K: 1, psi: 1, beta: 1, d: mm, size_column: any}
skill: stress-cycles
steps:
  - {quantity: peak, label: Наибольшее напряжение цикла || Greatest stress of the cycle, unit: MPa, formula: high / W}
  - {quantity: trough, label: Наименьшее напряжение цикла || Least stress of the cycle, unit: MPa, key: false, formula: low / W}
  - quantity: amplitude
    label: Амплитуда || Amplitude
    unit: MPa
    formula: (peak - trough) / 2
    mistakes:
      - {id: range-for-amplitude, formula: peak - trough, message: Это размах цикла; амплитуда вдвое меньше. || That is the range of the cycle; the amplitude is half of it.}
      - {id: mean-for-amplitude, when: abs(low) > 0 and low > -high, formula: (peak + trough) / 2, message: Это среднее напряжение. Наименьшее напряжение вычитают с его знаком. || That is the mean stress. The least stress is subtracted with its sign.}
  - {quantity: mean, label: Среднее напряжение || Mean stress, unit: MPa, formula: (peak + trough) / 2}
  - {quantity: size, label: Масштабный коэффициент || Size factor, skill: fatigue-safety, unit: 1, formula: "interpolate(fatigue_size, d, size_column)"}
  - quantity: safety
    label: Коэффициент запаса || Safety factor
    skill: fatigue-safety
    unit: 1
    formula: limit / (K * amplitude / (size * beta) + psi * mean)
    mistakes:
      - id: factors-multiplied
        formula: limit / (K * amplitude * size * beta + psi * mean)
        message: Размер и шероховатость снижают выносливость, поэтому амплитуду на их коэффициенты делят. || Size and roughness lower the endurance, so the amplitude is divided by their factors.
      - id: peak-for-amplitude
        when: low > -high
        formula: limit / (K * peak / (size * beta) + psi * mean)
        message: На коэффициент концентрации умножают амплитуду, а не наибольшее напряжение. || The concentration factor multiplies the amplitude, not the greatest stress.
      - id: static-safety
        since: 2
        formula: limit / peak
        message: Не учтены концентрация напряжений, размер и поверхность. || The stress concentration, the size and the surface are left out.
