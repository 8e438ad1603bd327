# The shear for which the parts of a compressed bar are joined: formula (23*) of SNiP II-23-81*.
params: {N: kN, phi: 1, R_y: MPa, E: MPa}
skill: column-connections
steps:
  - let: shear_ratio
    formula: 7.15 * 10^(-6) * (2330 - E / R_y)
    export: true
  - quantity: Q_fic
    label: Условная поперечная сила || Notional shear
    unit: kN
    formula: shear_ratio * N / phi
    hint: Условная сила пропорциональна $N/\varphi$; множитель зависит только от отношения $E/R_y$. || The notional shear is proportional to $N/\varphi$; the factor depends only on $E/R_y$.
    mistakes:
      - id: phi-left-out
        formula: shear_ratio * N
        message: Продольную силу нужно разделить на $\varphi$. || The axial force must be divided by $\varphi$.
      - id: misprinted-factor
        formula: 7.5 / 7.15 * shear_ratio * N / phi
        message: "В формуле (5.5) пособия опечатка: по нормам множитель равен 7,15, а не 7,5. || Formula (5.5) of the manual is misprinted: the norm's factor is 7.15, not 7.5."
      - id: bracket-term-lost
        since: 2
        formula: 7.15 * 10^(-6) * (2330 - R_y / E) * N / phi
        message: В скобке вычитают $E/R_y$; здесь это слагаемое потеряно или перевёрнуто. || The bracket takes off $E/R_y$; here that term is lost or upside down.
