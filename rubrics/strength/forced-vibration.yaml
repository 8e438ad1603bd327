title: Вынужденные колебания балки с двигателем || Forced vibration of a beam under a motor
topic: dynamics
steps:
  - section: Статическое действие веса || The weight at rest
    skill: static-deflection
  - quantity: I_x
    symbol: I
    label: Момент инерции двух двутавров вместе || Moment of inertia of the two I-beams together
    unit: cm^4
    weight: 0.5
    formula: 2 * rolled.Ix
    mistakes:
      - {id: one-beam-of-two, formula: rolled.Ix, message: Двигатель несут два двутавра. || Two I-beams carry the motor.}
  - quantity: W_x
    symbol: W
    label: Момент сопротивления двух двутавров вместе || Section modulus of the two I-beams together
    unit: cm^3
    weight: 0.5
    formula: 2 * rolled.Wx
    also: [2 * I_x / rolled.h]
  - use: weight-on-beam
    with: {F: Q, I: I_x, W: W_x}

  - section: Частоты и резонанс || Frequencies and resonance
    skill: vibration
  - quantity: omega_0
    label: Круговая частота собственных колебаний || Natural circular frequency
    unit: 1/s
    weight: 2
    formula: sqrt(g / delta_st)
    mistakes:
      - id: hertz-for-circular
        formula: sqrt(g / delta_st) / (2 * pi)
        message: Это число колебаний в секунду. Круговая частота в $2\pi$ раз больше. || That is the number of cycles a second. The circular frequency is $2\pi$ times as large.
  - quantity: omega
    label: Круговая частота возмущающей силы || Circular frequency of the exciting force
    unit: 1/s
    formula: pi * n / (30 s)
    mistakes:
      - id: turns-for-radians
        formula: n / (60 s)
        message: Это число оборотов в секунду. В каждом обороте $2\pi$ радиан. || That is the number of turns a second. Each turn is $2\pi$ radians.
      - id: rpm-as-omega
        since: 2
        formula: n / 1 s
        message: Обороты в минуту нужно перевести в радианы в секунду. || Revolutions per minute must be turned into radians per second.
      - id: minutes-not-converted
        since: 2
        formula: 2 * pi * n / 1 s
        message: Обороты даны в минуту, а частота нужна в секунду. || The revolutions are per minute; the frequency is per second.
  - quantity: n_res
    symbol: n_{\text{рез}} || n_{\text{res}}
    label: Частота вращения, при которой наступит резонанс || Speed of the rotor at resonance
    unit: rpm
    formula: n * omega_0 / omega * 1 rpm
    also: [omega_0]
    hint: Резонанс наступает, когда угловая скорость ротора равна собственной частоте. Переведите её в обороты в минуту. || Resonance comes when the rotor's angular velocity equals the natural frequency. Convert that to revolutions a minute.
    mistakes:
      - id: hertz-for-rpm
        since: 2
        formula: omega_0 / 60
        message: Это обороты в секунду, а нужны обороты в минуту. || That is revolutions per second, not per minute.
      - id: radians-for-turns
        since: 2
        formula: omega_0 * 2 * pi
        message: Радианы нужно перевести в обороты. || Radians must be turned into revolutions.
  - quantity: r
    label: Отношение частот $\omega/\omega_0$ || Ratio of the frequencies, $\omega/\omega_0$
    unit: 1
    weight: 0.5
    formula: omega / omega_0
  - choice: zone
    label: Режим работы || Where the motor runs
    options:
      below: ниже резонансной зоны || below the resonance zone
      near: в резонансной зоне || in the resonance zone
      above: выше резонансной зоны || above the resonance zone
    formula: if(r < 0.7, 'below', r > 1.3, 'above', 'near')

  - section: Амплитуда и напряжения || Amplitude and stresses
    skill: vibration
  - quantity: F_0
    label: Амплитуда возмущающей силы || Amplitude of the exciting force
    unit: kN
    formula: m_0 * omega^2 * e
    mistakes:
      - id: whole-mass-unbalanced
        formula: Q / g * omega^2 * e
        message: Центробежную силу создаёт только неуравновешенная масса, а не весь двигатель. || Only the unbalanced mass makes the centrifugal force, not the whole motor.
      - id: rpm-as-omega
        since: 2
        formula: m_0 * (n / 1 s)^2 * e
        message: В формулу входит круговая частота, а не число оборотов. || The formula takes the circular frequency, not the revolutions.
  - quantity: beta
    label: Коэффициент нарастания колебаний, по модулю || Magnification factor, by magnitude
    unit: 1
    weight: 2
    formula: 1 / abs(1 - r^2)
    also: [1 / abs(1 - (omega / omega_0)^2)]
    mistakes:
      - id: ratio-not-squared
        formula: 1 / abs(1 - r)
        message: Отношение частот входит в формулу в квадрате. || The ratio of the frequencies is squared in this formula.
      - id: ratio-inverted
        formula: 1 / abs(1 - 1 / r^2)
        message: Частоту возмущающей силы делят на собственную, а не наоборот. || The exciting frequency is divided by the natural one, not the other way round.
  - quantity: amplitude
    symbol: A
    label: Амплитуда колебаний двигателя || Amplitude of the motor's vibration
    unit: mm
    formula: beta * F_0 / Q * delta_st
    mistakes:
      - id: weight-magnified
        formula: beta * delta_st
        message: Нарастает прогиб от возмущающей силы, а не от веса двигателя. || It is the deflection from the exciting force that is magnified, not that from the motor's weight.
  - quantity: k_d
    symbol: k_{\text{д}} || k_d
    label: Динамический коэффициент || Dynamic factor
    note: Отношение наибольшего прогиба к статическому от веса двигателя. || The largest deflection over the static one from the motor's weight.
    unit: 1
    formula: 1 + amplitude / delta_st
    also: [1 + beta * F_0 / Q]
    mistakes:
      - id: static-part-left-out
        formula: amplitude / delta_st
        message: Колебания идут около положения статического равновесия, и статический прогиб остаётся. || The beam vibrates about its position of rest, so the static deflection remains.
      - id: magnification-as-dynamic-factor
        since: 2
        formula: beta
        message: Коэффициент нарастания относится только к возмущающей силе, а не ко всей нагрузке. || The magnification applies to the exciting force alone, not to the whole load.
      - id: force-ratio-left-out
        since: 2
        formula: 1 + beta
        message: Коэффициент нарастания умножают на отношение возмущающей силы к весу. || The magnification is multiplied by the exciting force over the weight.
  - quantity: sigma_max
    symbol: \sigma_{\max}
    label: Наибольшее напряжение при колебаниях || Largest stress during the vibration
    unit: MPa
    formula: k_d * sigma_st
    mistakes:
      - id: magnification-as-dynamic-factor
        formula: beta * sigma_st
        message: Статическое напряжение умножают на динамический коэффициент, а не на коэффициент нарастания. || The static stress is multiplied by the dynamic factor, not by the magnification factor.
      - id: static-part-left-out
        since: 2
        formula: (k_d - 1) * sigma_st
        message: Это только напряжение от колебаний; нужно и статическое. || That is only the vibration's stress; the static one is needed too.
  - {check: strong, label: Прочность обеспечена || The beams are strong enough, formula: sigma_max <= with_overstress(sigma_adm)}
