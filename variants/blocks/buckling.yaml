ends:
  label: Закрепление концов || End conditions
  options:
    fixed-free: заделка и свободный конец || fixed and free
    pinned-pinned: два шарнира || pinned at both ends
    fixed-pinned: заделка и шарнир || fixed and pinned
    fixed-fixed: две заделки || fixed at both ends
sigma_adm: {label: Допускаемое напряжение на сжатие || Allowable stress in compression, symbol: '[\sigma]', unit: MPa}
