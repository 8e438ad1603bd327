# One section of two equal angles for all the bars of a truss. Compression has a reduced allowable stress, which stands for buckling.
params: {N_pulling: kN, N_least: kN, sigma_adm: MPa, sigma_push: MPa}
skill: axial-strength
steps:
  - section: Подбор сечения || Sizing
  - quantity: N_tension
    symbol: N_{\text{р}} || N_t
    label: Наибольшее растягивающее усилие || Largest tensile force
    unit: kN
    weight: 0.5
    formula: N_pulling
  - quantity: N_compression
    symbol: N_{\text{с}} || N_c
    label: Наибольшее сжимающее усилие, по модулю || Largest compressive force, by magnitude
    unit: kN
    weight: 0.5
    formula: abs(N_least)
  - quantity: A_req
    symbol: A_{\text{тр}} || A_{\text{req}}
    label: Требуемая площадь сечения из двух уголков || Required area of the two angles together
    unit: cm^2
    formula: max(N_tension / sigma_adm, N_compression / sigma_push)
    mistakes:
      - id: compression-as-tension
        formula: max(N_tension, N_compression) / sigma_adm
        message: Для сжатых стержней допускаемое напряжение снижено, потому что они могут потерять устойчивость. || Compressed bars have a lower allowable stress, since they can buckle.
      - id: one-angle
        since: 2
        formula: max(N_tension / sigma_adm, N_compression / sigma_push) / 2
        message: Это площадь одного уголка, а нужна площадь обоих. || That is one angle's area; both together are asked for.
  - pick: angle
    label: Равнополочный уголок || Equal angle
    table: equal_angles
    admissible:
      - rule: 2 * angle.A >= less_overstress(A_req)
        message: Площадь двух уголков должна быть не меньше требуемой. || The area of two angles must be at least the required one.
      - rule: not any(2 * p.A >= 1.02 * A_req and 1.1 * p.A < angle.A for p in equal_angles)
        message: Условию прочности отвечает и заметно более лёгкий уголок. || A markedly lighter angle is strong enough too.
    default: argmin(p.A for p in equal_angles if 2 * p.A >= A_req)
