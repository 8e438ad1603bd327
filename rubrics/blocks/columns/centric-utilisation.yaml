params: {N: kN, A: cm^2, phi: 1, R_y: MPa, gamma_c: {unit: 1, default: 1}}
skill: column-stability
steps:
  - quantity: u_stab
    symbol: u
    label: Коэффициент использования по устойчивости || Utilisation in buckling
    unit: 1
    formula: N / (phi * A * R_y * gamma_c)
    note: Отношение усилия к несущей способности. || The force over the capacity.
    mistakes:
      - id: phi-left-out
        formula: N / (A * R_y * gamma_c)
        message: 'Это проверка прочности: в ней нет коэффициента $\varphi$. || That is the strength check: it lacks the coefficient $\varphi$.'
      - id: phi-in-numerator
        formula: N * phi / (A * R_y * gamma_c)
        message: Коэффициент $\varphi$ снижает несущую способность, поэтому стоит в знаменателе. || The coefficient $\varphi$ lowers the capacity, so it belongs in the denominator.
      - id: service-factor-left-out
        formula: N / (phi * A * R_y)
        when: gamma_c != 1
        message: Не учтён коэффициент условий работы этого элемента. || This member's own service factor is left out.
  - check: ok_stab
    label: Устойчивость обеспечена || The bar is stable
    formula: u_stab <= with_overstress(1)
    required: true
    hint: Сравните коэффициент использования с единицей. Если подбираемое сечение не проходит, увеличьте его и повторите проверку. || Compare the utilisation with one. If a section that you chose fails, enlarge it and check again.
