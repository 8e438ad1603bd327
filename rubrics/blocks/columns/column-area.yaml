# A first estimate of the area. `A_aim` is the reference design's, so that the worked solution guesses well.
params: {N: kN, R_y: MPa, gamma_c: {unit: 1, default: 1}, A_aim: cm^2, phi_least: {unit: 1, default: 0.4}}
skill: column-sizing
steps:
  - pick: phi_trial
    symbol: \varphi_0
    label: Предварительный коэффициент продольного изгиба || First guess of the buckling coefficient
    unit: 1
    note: Обычно задаются значением 0,6–0,9; для гибкого стержня — меньшим. || A usual guess is 0.6 to 0.9, and less for a slender bar.
    admissible:
      - rule: between(phi_trial, min(phi_least, 0.8 * N / (A_aim * R_y * gamma_c)), 0.95)
        message: Такого коэффициента у этого стержня не будет; начните со значения от 0,4 до 0,95. || This bar will not have such a coefficient; start between 0.4 and 0.95.
        loose: true
    default: clamp(round_up(N / (A_aim * R_y * gamma_c), 0.05), phi_least, 0.95)
  - use: column-required-area
