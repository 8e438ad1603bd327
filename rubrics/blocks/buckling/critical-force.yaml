# Euler's or Yasinsky's critical force. `law` is a row of the Yasinsky table, and F the force that is compared with it.
params: {lambda: 1, A: cm^2, E: MPa, F: kN, law: any, sigma_y: {unit: MPa, default: 240 MPa}, may_yield: {default: no}}
skill: critical-force
steps:
  - quantity: lambda_lim
    label: Предельная гибкость || Limit slenderness
    symbol: \lambda_{пред} || \lambda_{lim}
    unit: 1
    formula: law.lambda_u
    mistakes:
      - id: limit-of-mild-steel
        since: 2
        formula: 100
        message: Это предельная гибкость малоуглеродистой стали, а материал здесь другой. || That is the limit for mild steel; this material is another.
  - check: euler
    label: Формула Эйлера применима || Euler's formula applies
    formula: lambda >= lambda_lim
  - check: stocky
    when: may_yield and not euler
    label: Гибкость мала, и раньше наступает текучесть || The bar is so short that it yields first
    formula: lambda < law.lambda_0
  - {let: by_euler, formula: pi^2 * E / lambda^2}
  - {let: by_line, formula: "if(law.c > 0, law.a - law.b * lambda + law.c * lambda^2, law.a - law.b * lambda)"}
  - {let: yields, formula: "if(may_yield, stocky, law.c > 0, no, lambda < law.lambda_0)"}
  - quantity: F_cr
    label: Критическая сила || Critical force
    symbol: F_{кр} || F_{cr}
    unit: kN
    formula: if(euler, by_euler, yields, sigma_y, by_line) * A
    mistakes:
      - id: euler-out-of-range
        when: not euler
        formula: by_euler * A
        message: Применена формула Эйлера, а гибкость меньше предельной. || Euler's formula is used, but the slenderness is below the limit.
      - id: yasinsky-out-of-range
        when: euler
        formula: by_line * A
        message: Применена формула Ясинского, а гибкость больше предельной. || Yasinsky's formula is used, but the slenderness is above the limit.
      - id: square-term-left-out
        when: not euler and law.c > 0
        formula: (law.a - law.b * lambda) * A
        message: Для чугуна в формуле Ясинского есть третье слагаемое, $c\lambda^2$. || For cast iron Yasinsky's formula has a third term, $c\lambda^2$.
      - id: pi-not-squared
        when: euler
        formula: pi * E / lambda^2 * A
        message: В формуле Эйлера число $\pi$ стоит в квадрате. || In Euler's formula $\pi$ is squared.
      - id: stress-for-force
        since: 2
        formula: if(euler, by_euler, by_line) * 1000 [mm^2]
        message: Это критическое напряжение; его нужно умножить на площадь. || That is the critical stress; it must be multiplied by the area.
  - quantity: n_st
    label: Коэффициент запаса устойчивости || Safety factor against buckling
    symbol: n_у || n_{st}
    unit: 1
    formula: F_cr / F
    mistakes:
      - id: safety-inverted
        formula: F / F_cr
        message: Отношение перевёрнуто. Запас показывает, во сколько раз критическая сила больше рабочей. || The ratio is upside down. The factor says how many times the critical force exceeds the working one.
