# Effective slenderness of a battened column of known sizes.
params: {A: cm^2, A_b: cm^2, I_b: cm^4, i_b: cm, b: cm, I_s: cm^4, l_s: cm, l_b: cm, l: m, l_ef: m}
skill: battens
steps:
  - use: batten-rule
  - quantity: lambda_b
    label: Гибкость ветви между планками || Slenderness of a branch between battens
    unit: 1
    formula: l_b / i_b
    mistakes:
      - id: centre-distance
        formula: l_s / i_b
        message: Длину ветви берут в свету между приваренными планками. || A branch's length is taken clear between the welded battens.
  - use: batten-stiffness
  - use: free-axis
  - quantity: lambda_ef
    label: Приведённая гибкость || Effective slenderness
    unit: 1
    formula: sqrt(lambda_y^2 + batten_term(k_s, lambda_b))
    hint: Податливость планок увеличивает гибкость; вид формулы зависит от того, меньше ли пяти отношение жёсткостей. || The battens' give adds to the slenderness; the formula depends on whether the stiffness ratio is below five.
    mistakes:
      - id: branch-not-squared
        formula: sqrt(lambda_y^2 + batten_term(k_s, lambda_b) / lambda_b)
        message: Гибкость ветви входит в квадрате; в формуле (5.10) пособия он потерян. || The branch slenderness is squared; formula (5.10) of the manual loses the square.
      - id: term-subtracted
        formula: sqrt(lambda_y^2 - batten_term(k_s, lambda_b))
        message: Слагаемое вычитают при подборе ширины, а при проверке прибавляют. || The term is subtracted when sizing, but added when checking.
      - id: battens-taken-as-rigid
        formula: sqrt(lambda_y^2 + lambda_b^2)
        when: k_s < 5
        message: Эта формула верна только для жёстких планок, при $k \ge 5$. || That formula holds only for stiff battens, with $k \ge 5$.
      - id: branch-left-out
        since: 2
        formula: lambda_y
        message: "Не учтена податливость планок: нужна приведённая гибкость. || The battens' flexibility is left out: the effective slenderness is needed."
      - id: slendernesses-added
        since: 2
        formula: lambda_y + lambda_b
        message: Гибкости складывают в квадратах, под корнем. || Slendernesses are added as squares, under a root.
