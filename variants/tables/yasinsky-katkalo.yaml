title: Коэффициенты формулы Ясинского по маркам || Yasinsky's coefficients by grade
source: >-
  Каткало, 2022, таблица 4.2: $\sigma_{cr} = a - b\lambda$ при гибкости от $\lambda_0$ до $\lambda_u$. ||
  Katkalo, 2022, table 4.2: $\sigma_{cr} = a - b\lambda$ for slenderness from $\lambda_0$ to $\lambda_u$.
printed_in: [katkalo-2022/4.2]
