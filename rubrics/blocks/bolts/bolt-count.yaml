# Bolts that share a force equally, each with `shares` resistances `N_b`. The reference takes a multiple of `abreast`.
params: {N: kN, N_b: kN, shares: {unit: 1, default: 1}, abreast: {unit: 1, default: 1}, room: {unit: 1, default: 1000}, gamma_c: 1}
skill: bolts
steps:
  - quantity: n_req
    label: Требуемое число болтов || Bolts required
    symbol: n_{тр} || n_{req}
    unit: 1
    formula: N / (if(shares == 1, N_b, N_b * shares) * gamma_c)
    also: ["ceil(N / (N_b * shares * gamma_c))"]
    mistakes:
      - id: extra-plane
        formula: N / (2 * N_b * shares * gamma_c)
        message: "Число вдвое меньше нужного: сосчитайте плоскости, по которым передаётся сила. || That is half of what is needed: count the planes that pass the force."
      - id: both-sides
        formula: 2 * N / (N_b * shares * gamma_c)
        message: Учитывают все плоскости, передающие силу, а болты считают только с одной стороны стыка. Проверьте и то и другое. || Count every plane that passes the force, and the bolts on one side of the joint only. Check both.
      - id: rounded-down
        since: 2
        formula: floor(N / (N_b * shares * gamma_c))
        message: Число болтов округляют вверх. || A number of bolts is rounded up.
  - pick: n_b
    label: Принятое число болтов || Bolts adopted
    symbol: n
    unit: 1
    default: max(2, round_up(n_req, abreast))
    admissible:
      - rule: multiple_of(n_b, 1) and n_b >= 2
        message: Число болтов целое и не меньше двух. || The count is a whole number, at least two.
      - rule: n_b >= less_overstress(n_req)
        message: Число болтов не меньше требуемого. || The count is at least the required one.
      - rule: n_b <= 1.5 * n_req + 4
        since: 2
        message: Болтов намного больше, чем нужно. || There are far more bolts than needed.
        loose: true
      - rule: n_b <= room
        message: Болты должны разместиться в соединении. || The bolts must fit in the joint.
