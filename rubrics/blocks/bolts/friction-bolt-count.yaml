# Friction bolts on one plane. `Q_bh` is found with a joint factor of 1, since the factor follows the count. The statement includes the part friction-factor.
params: {N: kN, Q_bh: kN, abreast: {unit: 1, default: 1}, room: {unit: 1, default: 1000}, gamma_c: 1}
skill: friction-bolts
steps:
  - use: bolt-count
    with: {N_b: Q_bh}
    change:
      n_req: {note: 'Пока при $\gamma_b = 1$. || With $\gamma_b = 1$ for now.'}
      # The least count that passes with its own factor.
      n_b: {default: "max(2, round_up(if(n_req <= 4 * 0.8, n_req / 0.8, n_req <= 9 * 0.9, max(5, n_req / 0.9), max(10, n_req)), abreast))"}
  - quantity: gamma_n
    label: Коэффициент условий работы соединения при принятом числе болтов || Service factor of the joint for the adopted count
    symbol: \gamma_b
    unit: 1
    formula: if(n_b < 5, 0.8, n_b < 10, 0.9, 1)
    mistakes:
      - id: many-bolts
        when: n_b < 10
        formula: 1
        message: В соединении с малым числом болтов коэффициент меньше единицы. || A joint of few bolts has a factor below one.
  - quantity: u_count
    label: Коэффициент использования болтов || Utilisation of the bolts
    symbol: u_n
    unit: 1
    formula: N / (n_b * gamma_n * Q_bh * gamma_c)
    mistakes:
      - id: no-joint-factor
        when: gamma_n != 1
        formula: N / (n_b * Q_bh * gamma_c)
        message: Не учтён коэффициент $\gamma_b$. || The factor $\gamma_b$ is left out.
  - check: ok_count
    label: Принятого числа болтов достаточно || The adopted bolts are enough
    formula: u_count <= with_overstress(1)
    required: true
    hint: Если проверка не проходит, вернитесь и добавьте болт. || If the check fails, go back and add a bolt.
