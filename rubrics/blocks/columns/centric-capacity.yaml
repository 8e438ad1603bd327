# The greatest central force that a bar carries.
params: {A: cm^2, lambda: 1, R_y: MPa, E: MPa, gamma_c: {unit: 1, default: 1}}
skill: column-stability
steps:
  - use: steel-phi
  - quantity: N_u
    label: Несущая способность стержня || Capacity of the member
    unit: kN
    formula: phi * A * R_y * gamma_c
    weight: 2
    hint: Запишите условие устойчивости как равенство и выразите из него силу. || Write the stability condition as an equality and solve it for the force.
    mistakes:
      - id: phi-left-out
        formula: A * R_y * gamma_c
        message: Это несущая способность по прочности; стержень раньше потеряет устойчивость. || That is the squash load; the bar buckles sooner.
      - id: divided-by-phi
        formula: A * R_y * gamma_c / phi
        message: 'Коэффициент $\varphi$ снижает несущую способность: на него умножают. || The coefficient $\varphi$ lowers the capacity: multiply by it.'
